// clos8_controller_middle_search: finds, within the cycle,
// a middle switch that is free from one edge switch to another.
// The other links of the two take at most 2 of the 3, so one always is.

`default_nettype none

module clos8_controller_middle_search (
  input  wire       clk,
  input  wire       rst,
  input  wire [1:0] ingress,      // the link's switch in the first stage
  input  wire [1:0] egress,       // its switch in the last stage
  output wire [1:0] middle,       // a free middle switch
  input  wire       claim,        // takes that one
  input  wire       free,         // gives back free_middle
  input  wire [1:0] free_middle
);
  wire [2:0] chosen;
  wire write = claim || free;
  wire [2:0] flipped = free ? 3'd1 << free_middle : chosen;

  // The middle switches that each ingress switch uses. RAM cannot be cleared, so a flag for each
  // word says whether it has been written.
  reg  [3:0] ingress_written_q;
  wire [2:0] ingress_word;
  wire [2:0] ingress_taken = ingress_written_q[ingress] ? ingress_word : 3'd0;
  clos8_controller_register_file #(.WIDTH(3), .DEPTH(4), .ADDR_WIDTH(2)) u_ingress (
    .clk(clk),
    .wr_en(write),
    .wr_addr(ingress),
    .wr_data(ingress_taken ^ flipped),
    .rd_addr(ingress),
    .rd_data(ingress_word)
  );
  always @(posedge clk) begin
    if (rst) ingress_written_q <= 4'd0;
    else if (claim) ingress_written_q <= ingress_written_q | (4'd1 << ingress);
  end

  // The middle switches that each egress switch uses. RAM cannot be cleared, so a flag for each
  // word says whether it has been written.
  reg  [3:0] egress_written_q;
  wire [2:0] egress_word;
  wire [2:0] egress_taken = egress_written_q[egress] ? egress_word : 3'd0;
  clos8_controller_register_file #(.WIDTH(3), .DEPTH(4), .ADDR_WIDTH(2)) u_egress (
    .clk(clk),
    .wr_en(write),
    .wr_addr(egress),
    .wr_data(egress_taken ^ flipped),
    .rd_addr(egress),
    .rd_data(egress_word)
  );
  always @(posedge clk) begin
    if (rst) egress_written_q <= 4'd0;
    else if (claim) egress_written_q <= egress_written_q | (4'd1 << egress);
  end

  clos8_controller_first_of3 u_picker (
    .candidates(~(ingress_taken | egress_taken)), .first(chosen), .index(middle)
  );
endmodule

`default_nettype wire
