// ring_product: y = a * b modulo X^16 + 1 and q = 97.
// A frame is a and then b. Cycles from its last beat to the first beat of y: 164.
// Regenerate: gatewright generate poly-multiplier --modulus 97
// --points 16 --ring negacyclic --name ring_product

`default_nettype none

module ring_product (
  input  wire        clk,
  input  wire        rst,
  input  wire [15:0] s_axis_tdata,   // 2 coefficients, 8 bits apart
  input  wire        s_axis_tlast,   // ignored: beats are counted
  input  wire        s_axis_tvalid,
  output wire        s_axis_tready,
  output wire [15:0] m_axis_tdata,   // 2 coefficients, 8 bits apart
  output wire        m_axis_tlast,   // a frame's last beat
  output wire        m_axis_tvalid,
  input  wire        m_axis_tready
);
  localparam integer WORDS = 2;  // in a beat, and in the two rows that a cycle works on
  localparam integer WIDTH = 7;
  localparam integer SLOT = 8;

  // ---- Control
  wire load, start, has_room;
  wire compute, store, unload, last, inverse, multiplies;
  wire [1:0] layout_low;
  wire [3:0] pass;
  wire [2:0] count;
  wire [4:0] base, load_base;
  wire [2:0] low;
  ring_product_sequencer u_sequencer (
    .clk(clk),
    .rst(rst),
    .start(start),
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
    .multiplies(multiplies)
  );

  // Each control waits for the edge at which it acts.
  wire operands_inverse, operands_multiply, store_results, push, push_last, freed;
  ring_product_delay #(.WIDTH(1), .DEPTH(3)) u_operands_inverse (
    .clk(clk), .d(inverse), .q(operands_inverse)
  );
  ring_product_delay #(.WIDTH(1), .DEPTH(3)) u_operands_multiply (
    .clk(clk), .d(multiplies), .q(operands_multiply)
  );
  ring_product_valid_delay #(.DEPTH(11)) u_store_results (
    .clk(clk), .rst(rst), .d(store), .q(store_results)
  );
  ring_product_valid_delay #(.DEPTH(2)) u_push (.clk(clk), .rst(rst), .d(unload), .q(push));
  ring_product_delay #(.WIDTH(1), .DEPTH(2)) u_push_last (.clk(clk), .d(last), .q(push_last));
  ring_product_valid_delay #(.DEPTH(2)) u_freed (.clk(clk), .rst(rst), .d(unload), .q(freed));

  ring_product_loader u_loader (
    .clk(clk),
    .rst(rst),
    .s_axis_tvalid(s_axis_tvalid),
    .s_axis_tready(s_axis_tready),
    .freed(freed),
    .layout_low(layout_low),
    .load(load),
    .load_base(load_base),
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
      padded[word*SLOT +: SLOT] = {1'b0, words[word*WIDTH +: WIDTH]};
  endfunction
  wire [WORDS*WIDTH-1:0] beat_in = unpadded(s_axis_tdata);
  wire [WORDS*WIDTH-1:0] beat_out;
  assign m_axis_tdata = padded(beat_out);

  // ---- The store. Two rows that differ in one bit lie in different banks.
  reg compute_q, unload_q, write_q;
  reg [4:0] base_q, write_base_q;
  reg [2:0] low_q, write_low_q;
  reg [WORDS*WIDTH-1:0] write_rows_q;
  always @(posedge clk) {compute_q, unload_q, base_q, low_q} <= {compute, unload, base, low};

  wire [WORDS*WIDTH-1:0] rows;
  ring_product_banks u_banks (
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
  reg [WORDS*WIDTH-1:0] operands_q;
  always @(posedge clk) operands_q <= rows;

  wire [6:0] twiddles;
  wire [WORDS*WIDTH-1:0] results;
  ring_product_twiddles u_twiddles (
    .clk(clk),
    .pass(pass),
    .count(count),
    .inverse(inverse),
    .twiddles(twiddles)
  );
  ring_product_butterflies u_butterflies (
    .clk(clk),
    .inverse(operands_inverse),
    .multiplies(operands_multiply),
    .operands(operands_q),
    .twiddles(twiddles),
    .results(results)
  );

  // ---- Results return to the rows that they came from. Loading waits for the last of them.
  wire [4:0] results_base;
  wire [2:0] results_low;
  ring_product_delay #(.WIDTH(8), .DEPTH(10)) u_results_address (
    .clk(clk), .d({base_q, low_q}), .q({results_base, results_low})
  );
  always @(posedge clk) begin
    write_q <= store_results || load;
    write_base_q <= store_results ? results_base : load_base;
    write_low_q <= store_results ? results_low : {1'b0, layout_low};
    write_rows_q <= store_results ? results : beat_in;
  end

  // ---- Rows are unloaded only when the queue has a place for them.
  ring_product_queue u_queue (
    .clk(clk),
    .rst(rst),
    .has_room(has_room),
    .reserve(unload),
    .push(push),
    .push_data({push_last, rows}),
    .out_valid(m_axis_tvalid),
    .out_ready(m_axis_tready),
    .out_data({m_axis_tlast, beat_out})
  );
endmodule

`default_nettype wire
