# Generates a Viterbi decoder, and checks it in Verilator against chipwright's C library.
CHIPWRIGHT ?= chipwright
CHIPWRIGHT_INCLUDE ?= $(abspath ../../crates/c/include)
CHIPWRIGHT_LIB ?= $(abspath ../../target/library)
# The same words make the Verilog and choose its model.
CODE := --code conv --k 5 --poly 0o23,0o35

.PHONY: check clean
check: build/Vdecoder_tb
	LD_LIBRARY_PATH="$(CHIPWRIGHT_LIB)" $< "+code=$(CODE)"

build/decoder.v:
	"$(CHIPWRIGHT)" gen decoder $(CODE) --name decoder --out build

build/Vdecoder_tb: build/decoder.v decoder_tb.sv
	cp "$(CHIPWRIGHT_INCLUDE)/chipwright_pkg.sv" "$(CHIPWRIGHT_LIB)/libchipwright_c.so" build
	verilator --binary --Mdir build --top-module decoder_tb -LDFLAGS "-L. -lchipwright_c" \
		build/chipwright_pkg.sv $^

clean:
	rm -rf build
