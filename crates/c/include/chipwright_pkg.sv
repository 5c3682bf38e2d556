// chipwright's codes and cycle models for SystemVerilog, through DPI-C. Link with libchipwright_c.
// chipwright.h describes each call. Here, one that fails ends the simulation with its reason.
package chipwright_pkg;

  // The most bits or soft values in a frame.
  localparam int MAX_VALUES = 65536;

  // C sees it as an array of bytes. An unpacked array would take Verilator minutes to compile.
  typedef bit [MAX_VALUES-1:0][7:0] buffer_t;

  // A beat's tdata. With --bus-bits, tkeep stands just above it.
  typedef bit [511:0] data_t;

  import "DPI-C" function string chipwright_error();
  import "DPI-C" function chandle chipwright_code_open(input string flags, input string engine);
  import "DPI-C" function void chipwright_code_close(input chandle code);
  import "DPI-C" function int chipwright_encode(
    input chandle code, input buffer_t message, input int bits,
    output buffer_t coded, input int room);
  import "DPI-C" function int chipwright_decode_quantised(
    input chandle code, input buffer_t soft_values, input int values, input int frames,
    output buffer_t messages, input int room, output int corrected, output int failed);
  import "DPI-C" function chandle chipwright_core_open(input string arguments);
  import "DPI-C" function void chipwright_core_close(input chandle core);
  import "DPI-C" function int chipwright_core_reset(input chandle core);
  import "DPI-C" function int chipwright_core_ready(input chandle core);
  import "DPI-C" function int chipwright_core_output(
    input chandle core, output data_t data, output longint unsigned user, output int last);
  import "DPI-C" function int chipwright_core_clock(
    input chandle core, input int valid, input data_t data, input longint unsigned user, input int last,
    input int sink_ready);

  function automatic int checked(int result);
    if (result < 0) $fatal(1, "chipwright: %s", chipwright_error());
    return result;
  endfunction

  function automatic chandle opened(chandle handle);
    if (handle == null) $fatal(1, "chipwright: %s", chipwright_error());
    return handle;
  endfunction

  // `flags` are those of the command line, such as "--code wifi-k7 --puncture 3/4".
  function automatic chandle open_code(string flags, string engine = "model");
    return opened(chipwright_code_open(flags, engine));
  endfunction

  // `arguments` are those of `chipwright gen`, such as "decoder --code wifi-k7".
  function automatic chandle open_core(string arguments);
    return opened(chipwright_core_open(arguments));
  endfunction

  function automatic void encode(chandle code, bit message[$], output bit coded[$]);
    buffer_t given, made;
    int count;
    if (message.size() > MAX_VALUES) $fatal(1, "chipwright: a frame has at most %0d bits", MAX_VALUES);
    for (int i = 0; i < message.size(); i++) given[i] = byte'(message[i]);
    count = checked(chipwright_encode(code, given, message.size(), made, MAX_VALUES));
    coded.delete();
    for (int i = 0; i < count; i++) coded.push_back(made[i][0]);
  endfunction

  // `soft_values` are the integers that the core takes.
  function automatic void decode(
      chandle code, byte soft_values[$], output bit message[$], output int corrected, output bit failed);
    buffer_t given, made;
    int count, failure;
    if (soft_values.size() > MAX_VALUES) $fatal(1, "chipwright: a frame has at most %0d values", MAX_VALUES);
    for (int i = 0; i < soft_values.size(); i++) given[i] = soft_values[i];
    count = checked(
      chipwright_decode_quantised(code, given, soft_values.size(), 1, made, MAX_VALUES, corrected, failure));
    failed = failure != 0;
    message.delete();
    for (int i = 0; i < count; i++) message.push_back(made[i][0]);
  endfunction

endpackage
