// kem_ntt: 256-point negacyclic transform modulo q = 3329, and its inverse.
// y[2*rev(k) + i] = sum of x[2j + i] * root^(j*(2k + 1)), where rev reverses 7 bits; root = 17.
// The inverse includes the factor 1/128.
// Cycles from the last beat in to the first beat out: 452 forward, 452 inverse.
// Regenerate: gatewright generate ntt --preset ml-kem --butterflies 2 --name kem_ntt

`default_nettype none

module kem_ntt (
  input  wire        clk,
  input  wire        rst,
  input  wire [63:0] s_axis_tdata,   // 4 coefficients, 16 bits apart
  input  wire [0:0]  s_axis_tuser,   // on a frame's first beat: inverse
  input  wire        s_axis_tlast,   // ignored: beats are counted
  input  wire        s_axis_tvalid,
  output wire        s_axis_tready,
  output wire [63:0] m_axis_tdata,   // 4 coefficients, 16 bits apart
  output wire        m_axis_tlast,   // a frame's last beat
  output wire        m_axis_tvalid,
  input  wire        m_axis_tready
);
  localparam integer WORDS = 4;  // in a beat, and in the two rows that a cycle works on
  localparam integer WIDTH = 12;
  localparam integer SLOT = 16;

  // ---- Control
  wire load, start, has_room, load_inverse;
  wire compute, store, unload, last, inverse, shuffles, unshuffles, reorders;
  wire [2:0] layout_low;
  wire [3:0] pass;
  wire [5:0] count;
  wire [6:0] base, load_base;
  wire [2:0] low;
  kem_ntt_sequencer u_sequencer (
    .clk(clk),
    .rst(rst),
    .start(start),
    .load_inverse(load_inverse),
    .has_room(has_room),
    .layout_low(layout_low),
    .pass(pass),
    .count(count),
    .compute(compute),
    .store(store),
    .unload(unload),
    .last(last),
    .base(base),
    .low(low),
    .inverse(inverse),
    .shuffles(shuffles),
    .unshuffles(unshuffles),
    .reorders(reorders)
  );

  // Each control waits for the edge at which it acts.
  wire unshuffle_rows, operands_inverse, shuffle_results, store_results, push, push_last,
      push_reordered, freed;
  kem_ntt_delay #(.WIDTH(1), .DEPTH(2)) u_unshuffle_rows (
    .clk(clk), .d(unshuffles), .q(unshuffle_rows)
  );
  kem_ntt_delay #(.WIDTH(1), .DEPTH(3)) u_operands_inverse (
    .clk(clk), .d(inverse), .q(operands_inverse)
  );
  kem_ntt_delay #(.WIDTH(1), .DEPTH(12)) u_shuffle_results (
    .clk(clk), .d(shuffles), .q(shuffle_results)
  );
  kem_ntt_valid_delay #(.DEPTH(12)) u_store_results (
    .clk(clk), .rst(rst), .d(store), .q(store_results)
  );
  kem_ntt_valid_delay #(.DEPTH(2)) u_push (.clk(clk), .rst(rst), .d(unload), .q(push));
  kem_ntt_delay #(.WIDTH(1), .DEPTH(2)) u_push_last (.clk(clk), .d(last), .q(push_last));
  kem_ntt_delay #(.WIDTH(1), .DEPTH(2)) u_push_reordered (
    .clk(clk), .d(reorders), .q(push_reordered)
  );
  kem_ntt_valid_delay #(.DEPTH(11)) u_freed (.clk(clk), .rst(rst), .d(unload), .q(freed));

  kem_ntt_loader u_loader (
    .clk(clk),
    .rst(rst),
    .s_axis_tvalid(s_axis_tvalid),
    .s_axis_tready(s_axis_tready),
    .s_axis_tuser(s_axis_tuser),
    .freed(freed),
    .layout_low(layout_low),
    .load(load),
    .load_base(load_base),
    .load_inverse(load_inverse),
    .start(start)
  );
  wire unused = &{1'b0, s_axis_tlast};

  // ---- Beats: each coefficient starts on a byte.
  function [WORDS*WIDTH-1:0] unpadded(input [WORDS*SLOT-1:0] slots);
    integer word;
    for (word = 0; word < WORDS; word = word + 1)
      unpadded[word*WIDTH +: WIDTH] = slots[word*SLOT +: WIDTH];
  endfunction
  function [WORDS*SLOT-1:0] padded(input [WORDS*WIDTH-1:0] words);
    integer word;
    for (word = 0; word < WORDS; word = word + 1)
      padded[word*SLOT +: SLOT] = {4'd0, words[word*WIDTH +: WIDTH]};
  endfunction
  wire [WORDS*WIDTH-1:0] beat_in = unpadded(s_axis_tdata);
  wire [WORDS*WIDTH-1:0] beat_out;
  assign m_axis_tdata = padded(beat_out);

  // ---- The store. Two rows that differ in one bit lie in different banks.
  reg compute_q, unload_q, write_q;
  reg [6:0] base_q, write_base_q;
  reg [2:0] low_q, write_low_q;
  reg [WORDS*WIDTH-1:0] write_rows_q;
  always @(posedge clk) {compute_q, unload_q, base_q, low_q} <= {compute, unload, base, low};

  wire [WORDS*WIDTH-1:0] rows;
  kem_ntt_banks u_banks (
    .clk(clk),
    .wr_en(write_q),
    .wr_base(write_base_q),
    .wr_low(write_low_q),
    .wr_data(write_rows_q),
    .rd_en(unload_q || compute_q),
    .rd_base(base_q),
    .rd_low(low_q),
    .rd_data(rows)
  );

  // ---- The butterflies
  // A forward stage shuffles its results, which brings the next index bit out of the lanes.
  // An inverse stage undoes that first.
  wire [WORDS*WIDTH-1:0] operands, shuffled;
  kem_ntt_unshuffle u_unshuffle (.select(unshuffle_rows), .d(rows), .q(operands));
  reg [WORDS*WIDTH-1:0] operands_q;
  always @(posedge clk) operands_q <= operands;

  wire [23:0] twiddles;
  wire [WORDS*WIDTH-1:0] results;
  kem_ntt_twiddles u_twiddles (
    .clk(clk),
    .pass(pass),
    .count(count),
    .inverse(inverse),
    .twiddles(twiddles)
  );
  kem_ntt_butterflies u_butterflies (
    .clk(clk),
    .inverse(operands_inverse),
    .operands(operands_q),
    .twiddles(twiddles),
    .results(results)
  );
  kem_ntt_shuffle u_shuffle (.select(shuffle_results), .d(results), .q(shuffled));

  // ---- A transformed beat's words lie in another order than those of its rows.
  wire [WORDS*WIDTH-1:0] loaded, unloaded;
  kem_ntt_unshuffle u_from_beat (.select(load_inverse), .d(beat_in), .q(loaded));
  kem_ntt_shuffle u_to_beat (.select(push_reordered), .d(rows), .q(unloaded));

  // ---- Results return to the rows that they came from. Loading waits for the last of them.
  wire [6:0] results_base;
  wire [2:0] results_low;
  kem_ntt_delay #(.WIDTH(10), .DEPTH(11)) u_results_address (
    .clk(clk), .d({base_q, low_q}), .q({results_base, results_low})
  );
  always @(posedge clk) begin
    write_q <= store_results || load;
    write_base_q <= store_results ? results_base : load_base;
    write_low_q <= store_results ? results_low : layout_low;
    write_rows_q <= store_results ? shuffled : loaded;
  end

  // ---- Rows are unloaded only when the queue has a place for them.
  kem_ntt_queue u_queue (
    .clk(clk),
    .rst(rst),
    .has_room(has_room),
    .reserve(unload),
    .push(push),
    .push_data({push_last, unloaded}),
    .out_valid(m_axis_tvalid),
    .out_ready(m_axis_tready),
    .out_data({m_axis_tlast, beat_out})
  );
endmodule

`default_nettype wire
