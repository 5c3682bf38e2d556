/* The library as a C program sees it. scripts/examples runs this. */
#include <chipwright.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define CHECK(condition)                                                                 \
    if (!(condition)) {                                                                  \
        printf("FAIL at line %d: %s (%s)\n", __LINE__, #condition, chipwright_error()); \
        exit(1);                                                                         \
    }
#define REFUSED(failed, cause) CHECK((failed) && strstr(chipwright_error(), cause))

static void frames_decode(const char *engine) {
    /* The response of IEEE 802.11's code to a single 1. */
    const uint8_t one = 1, response[14] = {1, 1, 0, 1, 1, 1, 1, 1, 0, 0, 1, 0, 1, 1};
    uint8_t coded[14], messages[2];
    float soft[28];
    int8_t quantised[28];
    int corrected[2], failed[2];
    chipwright_code *code = chipwright_code_open("--code conv --k=7 --poly '0o133,0o171'", engine);
    CHECK(code && chipwright_coded_bits(code, 1) == 14 && chipwright_info_bits(code, 14) == 1);
    CHECK(chipwright_encode(code, &one, 1, coded, 14) == 14 && !memcmp(coded, response, 14));
    for (int i = 0; i < 28; i++) soft[i] = i < 14 && coded[i] ? -1 : 1;
    soft[3] = soft[4] = 1;
    CHECK(chipwright_decode(code, soft, 14, 2, messages, 2, corrected, failed) == 1);
    CHECK(messages[0] == 1 && messages[1] == 0 && corrected[0] == 2 && corrected[1] == 0 && !failed[0]);
    CHECK(chipwright_quantise(code, soft, 28, quantised) == 28 && quantised[0] == -4);
    CHECK(chipwright_decode_quantised(code, quantised, 14, 2, messages, 2, NULL, NULL) == 1 && messages[0] == 1);

    messages[0] = 9;
    REFUSED(chipwright_decode(code, soft, 14, 2, messages, 1, NULL, NULL) == -1 && messages[0] == 9, "room for 2");
    REFUSED(chipwright_decode(code, soft, 13, 1, messages, 2, NULL, NULL) == -1, "13");
    REFUSED(chipwright_decode(code, NULL, 14, 1, messages, 2, NULL, NULL) == -1, "soft is NULL");
    REFUSED(chipwright_decode(code, soft, 14, -1, messages, 2, NULL, NULL) == -1, "negative");
    REFUSED(chipwright_encode(code, messages, 1, coded, 14) == -1, "0 or 1");
    soft[0] = NAN, quantised[0] = 8;
    REFUSED(chipwright_decode(code, soft, 14, 1, messages, 2, NULL, NULL) == -1, "NaN");
    REFUSED(chipwright_decode_quantised(code, quantised, 14, 1, messages, 2, NULL, NULL) == -1, "-8 to 7");
    chipwright_code_close(code);
}

static void a_cycle_model_appends_a_crc(void) {
    /* "123456789" with its tkeep, and then CRC-16/KERMIT's check value. */
    const uint32_t given[CHIPWRIGHT_DATA_WORDS] = {0x34333231, 0x38373635, 0x39, 0, 0x1FF};
    uint32_t data[CHIPWRIGHT_DATA_WORDS];
    uint64_t user;
    int last, clocks = 0;
    chipwright_core *core = chipwright_core_open("encoder --code fcs-16 --bus-bits 128 --reset low");
    CHECK(core && chipwright_core_ready(core) == 0);
    while (chipwright_core_output(core, data, &user, &last) == 0 && clocks < 100)
        CHECK(chipwright_core_clock(core, clocks++ == 1, given, 0, 1, 1) == 0);
    CHECK(data[2] == 0x218939 && data[4] == 0x7FF && last);
    CHECK(chipwright_core_reset(core) == 0 && chipwright_core_output(core, data, &user, &last) == 0);
    chipwright_core_close(core);
}

int main(void) {
    frames_decode("float");
    frames_decode("model");
    frames_decode("rtl");
    a_cycle_model_appends_a_crc();
    REFUSED(!chipwright_code_open("wifi-k8", "model"), "no preset");
    REFUSED(!chipwright_code_open("wifi-k7 --k 5", "model"), "--k");
    REFUSED(!chipwright_code_open("wifi-k7", NULL), "engine is NULL");
    REFUSED(!chipwright_core_open("--code wifi-k7"), "name one core");
    REFUSED(chipwright_core_ready(NULL) == -1, "core is NULL");
    chipwright_code_close(NULL);
    puts("PASS");
    return 0;
}
