// Gives Icarus the driver, as $gatewright_drive(in) and $gatewright_sample(out).
#include <vpi_user.h>

#include "driver.h"

namespace {

using gatewright::Word;

gatewright::Driver& driver() {
  static gatewright::Driver instance;
  return instance;
}

vpiHandle argument() {
  const vpiHandle arguments = vpi_iterate(vpiArgument, vpi_handle(vpiSysTfCall, nullptr));
  const vpiHandle first = vpi_scan(arguments);
  vpi_free_object(arguments);
  return first;
}

PLI_INT32 drive(PLI_BYTE8*) {
  if (!driver().drive()) {
    vpi_control(vpiFinish, 0);
    return 0;
  }
  const gatewright::Bus& bus = driver().in;
  std::vector<s_vpi_vecval> halves(2 * bus.value.size());
  for (size_t half = 0; half < halves.size(); half++) {
    const unsigned shift = half % 2 * 32;
    halves[half].aval = PLI_INT32((bus.value[half / 2] | bus.unknown[half / 2]) >> shift);
    halves[half].bval = PLI_INT32(bus.unknown[half / 2] >> shift);
  }
  s_vpi_value value{vpiVectorVal, {}};
  value.value.vector = halves.data();
  vpi_put_value(argument(), &value, nullptr, vpiNoDelay);
  return 0;
}

PLI_INT32 sample(PLI_BYTE8*) {
  s_vpi_value value{vpiVectorVal, {}};
  vpi_get_value(argument(), &value);
  const auto join = [](PLI_INT32 low, PLI_INT32 high) { return Word(high) << 32 | uint32_t(low); };
  gatewright::Bus& bus = driver().out;
  for (size_t word = 0; word < bus.value.size(); word++) {
    const s_vpi_vecval* halves = value.value.vector + 2 * word;
    bus.value[word] = join(halves[0].aval, halves[1].aval);
    bus.unknown[word] = join(halves[0].bval, halves[1].bval);
  }
  driver().sample();
  return 0;
}

void registerTask(const char* name, PLI_INT32 (*call)(PLI_BYTE8*)) {
  s_vpi_systf_data task{};
  task.type = vpiSysTask;
  task.tfname = const_cast<PLI_BYTE8*>(name);
  task.calltf = call;
  vpi_register_systf(&task);
}

void registerTasks() {
  registerTask("$gatewright_drive", drive);
  registerTask("$gatewright_sample", sample);
}

}  // namespace

extern "C" {
void (*vlog_startup_routines[])() = {registerTasks, nullptr};
}
