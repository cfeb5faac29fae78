// multiplier384_queue: a queue whose places are booked ahead,
// so that the pipeline that feeds it never stalls.
// has_room depends on registers alone: no path leads to it from out_ready.

`default_nettype none

module multiplier384_queue (
  input  wire        clk,
  input  wire        rst,
  output wire        has_room,   // a place is free to book
  input  wire        reserve,    // books a place; only with has_room
  input  wire        push,       // fills the oldest booked place
  input  wire [48:0] push_data,
  output wire        out_valid,
  input  wire        out_ready,
  output wire [48:0] out_data
);
  localparam [3:0] PLACES = 4'd11;

  // One bit wider than an address, which tells a full store from an empty one.
  reg [4:0] write_q, read_q;
  reg [3:0] booked_q;

  wire pop = out_valid && out_ready;
  assign out_valid = write_q != read_q;
  assign has_room = booked_q != PLACES;

  always @(posedge clk) begin
    if (rst) begin
      write_q <= 5'd0;
      read_q <= 5'd0;
      booked_q <= 4'd0;
    end else begin
      if (push) write_q <= write_q + 1'b1;
      if (pop) read_q <= read_q + 1'b1;
      if (reserve != pop) booked_q <= pop ? booked_q - 1'b1 : booked_q + 1'b1;
    end
  end

  multiplier384_register_file #(.WIDTH(49), .DEPTH(16), .ADDR_WIDTH(4)) u_store (
    .clk(clk),
    .wr_en(push),
    .wr_addr(write_q[3:0]),
    .wr_data(push_data),
    .rd_addr(read_q[3:0]),
    .rd_data(out_data)
  );
endmodule

`default_nettype wire
