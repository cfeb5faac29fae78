/* The AXI4-Lite register map of asn4, written by gatewright.
 *
 * Addresses are byte offsets of 32-bit words. A value wider than a word goes on in the next words,
 * lowest first. Bits above a register's width read as 0, so extend signed values with
 * asn4_signed(). Every access but one to STATUS waits for the running iteration to end.
 */
#ifndef ASN4_REGISTERS_H
#define ASN4_REGISTERS_H

#include <stdint.h>

#define ASN4_INPUTS 4
#define ASN4_ELEMENTS 2
#define ASN4_ADDRESS_SPAN 0x400

/* Mode bits. */
#define ASN4_CONTROL (0x000)
#define ASN4_CONTROL_BITS 4
#define ASN4_CONTROL_PAUSE 0x001u /* No iteration starts. */
#define ASN4_CONTROL_RAW_SUM 0x002u /* The sum pins show each element's sum with its noise. */
#define ASN4_CONTROL_NOISE_OFF 0x004u /* No noise is added. */
#define ASN4_CONTROL_LEARNING_OFF 0x008u /* The weights stay as they are. */

/* Read only, and answered at once. */
#define ASN4_STATUS (0x004)
#define ASN4_STATUS_BITS 2
#define ASN4_STATUS_PAUSED 0x001u /* PAUSE is set. */
#define ASN4_STATUS_BUSY 0x002u /* An iteration, or the clearing after reset, is under way. */

/* The learning constant Nc; each step up halves the rate. */
#define ASN4_RATE (0x008)
#define ASN4_RATE_BITS 8

/* Iterations between halvings; a write also sets DECAY_COUNT. */
#define ASN4_DECAY (0x00c)
#define ASN4_DECAY_BITS 16

/* Iterations before the one that halves the traces. */
#define ASN4_DECAY_COUNT (0x010)
#define ASN4_DECAY_COUNT_BITS 16

/* Iterations started. */
#define ASN4_ITERATIONS (0x014)
#define ASN4_ITERATIONS_BITS 32

/* The latest payoff, signed. */
#define ASN4_LAST_Z (0x018)
#define ASN4_LAST_Z_BITS 8

/* What a sum must exceed, signed. */
#define ASN4_THRESHOLD (0x020)
#define ASN4_THRESHOLD_BITS 23

/* Bit j admits input j to the sums. */
#define ASN4_ENABLE (0x080)
#define ASN4_ENABLE_BITS 4

/* Bit i is element i's latest output. */
#define ASN4_LAST_Y (0x100)
#define ASN4_LAST_Y_BITS 2

/* The latest inputs. */
#define ASN4_LAST_X(input) (0x200 + 4 * (input))
#define ASN4_LAST_X_BITS 4

/* Each noise generator; 0 stops it. */
#define ASN4_NOISE_STATE(element) (0x210 + 4 * (element))
#define ASN4_NOISE_STATE_BITS 32

/* The weights, signed. */
#define ASN4_WEIGHT(element, input) (0x220 + 16 * (element) + 4 * (input))
#define ASN4_WEIGHT_BITS 16

/* The traces. */
#define ASN4_TRACE(element, input) (0x240 + 16 * (element) + 4 * (input))
#define ASN4_TRACE_BITS 16

/* The two's complement number in the low `bits` bits of `value`; `bits` is from 1 to 64. */
static inline int64_t asn4_signed(uint64_t value, int bits) {
  const uint64_t sign = (uint64_t)1 << (bits - 1);
  return value & sign ? -(int64_t)(~value & (sign - 1)) - 1 : (int64_t)(value & (sign - 1));
}

/* A saved state: CONTROL, then every other word that can be written, in the order of the map. */
#define ASN4_STATE_WORDS 31

/* The byte offset of word `index` of a saved state. */
static inline uint32_t asn4_state_address(uint32_t index) {
  if (index == 0) return ASN4_CONTROL;
  index -= 1;
  if (index < 1) return ASN4_RATE;
  index -= 1;
  if (index < 1) return ASN4_DECAY;
  index -= 1;
  if (index < 1) return ASN4_DECAY_COUNT;
  index -= 1;
  if (index < 1) return ASN4_ITERATIONS;
  index -= 1;
  if (index < 1) return ASN4_LAST_Z;
  index -= 1;
  if (index < 1) return ASN4_THRESHOLD;
  index -= 1;
  if (index < 1) return ASN4_ENABLE;
  index -= 1;
  if (index < 1) return ASN4_LAST_Y;
  index -= 1;
  if (index < 4) return ASN4_LAST_X(index);
  index -= 4;
  if (index < 2) return ASN4_NOISE_STATE(index);
  index -= 2;
  if (index < 8) return ASN4_WEIGHT(index / 4, index % 4);
  index -= 8;
  return ASN4_TRACE(index / 4, index % 4);
}

/* Copies the whole state into `state`. The network pauses meanwhile. */
static inline void asn4_save(volatile uint32_t *base, uint32_t state[ASN4_STATE_WORDS]) {
  state[0] = base[ASN4_CONTROL / 4];
  base[ASN4_CONTROL / 4] = state[0] | ASN4_CONTROL_PAUSE;
  for (uint32_t i = 1; i < ASN4_STATE_WORDS; i++) state[i] = base[asn4_state_address(i) / 4];
  base[ASN4_CONTROL / 4] = state[0];
}

/* Makes the network go on exactly as the one that `state` came from. */
static inline void asn4_restore(volatile uint32_t *base, const uint32_t state[ASN4_STATE_WORDS]) {
  base[ASN4_CONTROL / 4] = ASN4_CONTROL_PAUSE;
  for (uint32_t i = 1; i < ASN4_STATE_WORDS; i++) base[asn4_state_address(i) / 4] = state[i];
  base[ASN4_CONTROL / 4] = state[0];
}

#endif
