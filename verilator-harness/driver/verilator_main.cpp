// Runs a Verilated design, wrapped as `clk`, `in` and `out`, under the driver.
#include <cstring>
#include <memory>

#include "Vtop.h"
#include "driver.h"
#include "verilated.h"
#if VM_TRACE
#include "verilated_vcd_c.h"
#endif

int main(int argc, char** argv) {
  gatewright::Driver driver;
  const auto context = std::make_unique<VerilatedContext>();
  context->commandArgs(argc, argv);
  context->threads(1);
  // Every register starts at random, so a missing reset shows. Seed 0 would mean "unseeded".
  context->randReset(2);
  context->randSeed(int(driver.seed % 0x7ffffffe) + 1);
  context->traceEverOn(VM_TRACE);
  const auto top = std::make_unique<Vtop>(context.get());
#if VM_TRACE
  VerilatedVcdC wave;
  top->trace(&wave, 99);
  wave.open("wave.vcd");
#endif
  const auto settle = [&](bool clock) {
    top->clk = clock;
    top->eval();
#if VM_TRACE
    wave.dump(context->time());
#endif
    context->timeInc(5);
  };

  while (!context->gotFinish() && driver.drive()) {
    std::memcpy(static_cast<void*>(&top->in), driver.in.value.data(), sizeof top->in);
    settle(false);
    std::memcpy(driver.out.value.data(), &top->out, sizeof top->out);
    driver.sample();
    settle(true);
  }
  top->final();
}
