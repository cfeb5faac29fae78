designs:
  mesh32: { block: mesh-router, size: 32, width: 10 }
  mesh16_fifo: { block: mesh-router, size: 16, variant: fifo }
  mesh16_row_bus: { block: mesh-router, size: 16, variant: row-bus }
  mesh16_reconfigurable_bus: { block: mesh-router, size: 16, variant: reconfigurable-bus }
  mesh16_four_channel: { block: mesh-router, size: 16, variant: four-channel }
  mesh16_cut_through: { block: mesh-router, size: 16, variant: cut-through }
