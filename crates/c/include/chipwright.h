/* chipwright's codes and cycle models for C. Link with libchipwright_c.
 *
 * A bit is a byte of 0 or 1. A soft value is positive for 0. A call that fails returns NULL or -1, and
 * chipwright_error says why. One thread at a time may use a code or a core; any number may have their own.
 */
#ifndef CHIPWRIGHT_H
#define CHIPWRIGHT_H

#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Why this thread's latest failed call failed. The text lasts until its next failure. */
const char *chipwright_error(void);

/* ---- Codes ---- */

typedef struct chipwright_code chipwright_code;

/* Opens the code that `flags` name as on the command line, such as "--code wifi-k7 --puncture 3/4".
 * `engine` is "float", "model" or "rtl". Doubts about the code go to standard error. */
chipwright_code *chipwright_code_open(const char *flags, const char *engine);

/* Frees a code. NULL is allowed. */
void chipwright_code_close(chipwright_code *code);

/* The channel bits that carry a message of `info_bits`, and the reverse. */
int chipwright_coded_bits(chipwright_code *code, int info_bits);
int chipwright_info_bits(chipwright_code *code, int coded_bits);

/* Encodes a message of `bits` into `coded`, which has `room` bytes. Returns the channel bits. */
int chipwright_encode(chipwright_code *code, const uint8_t *message, int bits, uint8_t *coded, int room);

/* Decodes `frames` frames of `values` soft values each, of which a clean one is +1 or -1. Many frames in
 * one call are decoded side by side. Their messages go into `messages` end to end, which has `room` bytes.
 * `corrected` and `failed` get a number for each frame, unless they are NULL. Returns the bits in a message. */
int chipwright_decode(chipwright_code *code, const float *soft, int values, int frames, uint8_t *messages,
                      int room, int *corrected, int *failed);

/* The same for the integers that the core takes. A hard decision is +1 or -1. */
int chipwright_decode_quantised(chipwright_code *code, const int8_t *soft, int values, int frames,
                                uint8_t *messages, int room, int *corrected, int *failed);

/* Makes those integers from `values` soft values. Returns `values`. */
int chipwright_quantise(chipwright_code *code, const float *soft, int values, int8_t *quantised);

/* ---- Cycle models ---- */

typedef struct chipwright_core chipwright_core;

/* The 32-bit words of a beat's data, lowest first. With --bus-bits, tkeep stands just above tdata. */
#define CHIPWRIGHT_DATA_WORDS 16

/* Opens the model of the core that `arguments` name as for `chipwright gen`, such as
 * "decoder --code wifi-k7 --bus-bits 32". It stands for the core just after a reset. */
chipwright_core *chipwright_core_open(const char *arguments);

/* Frees a core. NULL is allowed. */
void chipwright_core_close(chipwright_core *core);

/* A clock edge in reset. Returns 0. */
int chipwright_core_reset(chipwright_core *core);

/* s_axis_tready before the next edge. */
int chipwright_core_ready(chipwright_core *core);

/* m_axis_tvalid before the next edge. The beat is written too: all zeros, unless it is valid. */
int chipwright_core_output(chipwright_core *core, uint32_t *data, uint64_t *user, int *last);

/* A clock edge with these on s_axis, and `sink_ready` on m_axis_tready. Returns 0. */
int chipwright_core_clock(chipwright_core *core, int valid, const uint32_t *data, uint64_t user, int last,
                          int sink_ready);

#ifdef __cplusplus
}
#endif

#endif
