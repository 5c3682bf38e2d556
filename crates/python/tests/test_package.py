"""The package as it is installed. CHIPWRIGHT names the program that it must agree with."""

import json
import os
import pickle
import subprocess
import zlib

import chipwright
import numpy as np
import pytest
from chipwright import Beat, Code, Core, CycleModel, InputError, Notice

pytestmark = pytest.mark.filterwarnings("error")


def program(*words):
    run = subprocess.run([os.environ["CHIPWRIGHT"], *words, "--json"], capture_output=True, check=True)
    return json.loads(run.stdout)


def through_noise(code, frames, sigma):
    rng = np.random.default_rng(1)
    messages = rng.integers(0, 2, (*frames, code.frame_bits))
    words = code.encode(messages)
    return messages, 1.0 - 2 * words + sigma * rng.standard_normal(words.shape)


def test_a_codeword_is_the_convolution_or_the_crc_that_others_compute():
    message = np.random.default_rng(2).integers(0, 2, 40)
    taps = [[1, 0, 0, 1, 1], [1, 1, 1, 0, 1]]
    expected = np.stack([np.convolve(message, it) % 2 for it in taps], axis=1).reshape(-1)
    assert (Code("conv", k=5, poly=[0o23, 0o35]).encode(message) == expected).all()
    fcs = Code("fcs-32")
    word = fcs.encode(np.unpackbits(np.frombuffer(b"123456789", np.uint8), bitorder=fcs.bit_order))
    assert np.packbits(word, bitorder=fcs.bit_order).tobytes()[9:] == zlib.crc32(b"123456789").to_bytes(4, "little")


@pytest.mark.parametrize("name", ["wifi-k7", "polar-256-64", "ccsds-ldpc-128-64", "rs-255-223", "ebch-32-6"])
def test_a_batch_of_any_shape_decodes_and_the_verilog_agrees(name):
    code = Code(name)
    messages, soft = through_noise(code, (3, 25), 0.35)
    results = [code.decode(soft, engine) for engine in ("float", "model", "rtl")]
    for result in [*results, code.decode_quantised(code.quantise(soft))]:
        assert (result.bits == messages).all() and result.failed.shape == (3, 25) and not result.failed.any()
    assert (results[1].corrected == results[2].corrected).all() and results[1].corrected.sum() > 0
    assert (code.decode(np.asfortranarray(soft[1])[::2]).bits == messages[1, ::2]).all()
    assert code.decode(soft[0, 0]).bits.shape == (code.frame_bits,)
    assert code.decode(soft[0, :0]).bits.shape == (0, code.frame_bits)


def test_a_chain_from_a_file_or_a_preset_finds_its_frames(tmp_path):
    code = Code("ccsds-tm", frame_bytes=100)
    messages, soft = through_noise(code, (4,), 0.5)
    found = code.find_frames(-np.concatenate([np.zeros(31), *soft, np.zeros(900)]), "model")
    assert [frame.data for frame in found] == [np.packbits(it).tobytes() for it in messages]
    assert all(frame.inverted and not frame.failed for frame in found)

    path = tmp_path / "link.toml"
    path.write_text(
        'version = 1\ncode = "chain"\nframe-bytes = 8\n[[stage]]\ncode = "fcs-16"\n[[stage]]\ncode = "tbc-4"'
    )
    messages, soft = through_noise(Code(path), (2,), 0.5)
    soft[1] = soft[1, ::-1]
    result = Code(path).decode(soft, "model")
    assert (result.bits[0] == messages[0]).all() and list(result.failed) == [False, True]


def test_an_array_stands_for_a_file_and_a_code_can_be_pickled():
    code = Code("polar", n=32, frozen=range(28))
    assert code.encode([0, 0, 0, 1]).tolist() == [1] * 32
    assert Code("ldpc", base_matrix=np.array([[0, 1, 2, 0, -1], [3, 0, 5, 0, 0]]), circulant=7).frame_bits == 21
    assert pickle.loads(pickle.dumps(Code("wifi-k7", puncture="3/4"))).coded_bits(162) == 224
    stored = pickle.dumps(code)
    del code
    assert pickle.loads(stored).encode([0, 0, 0, 1]).tolist() == [1] * 32


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda: Code("wifi-k8"), "no preset"),
        (lambda: Code("wifi-k7", frozen=[1]), "does not apply"),
        (lambda: Code("marker", word=0x1ACF), "as text"),
        (lambda: Code("wifi-k7").encode([0, 2]), "only 0 and 1"),
        (lambda: Code("wifi-k7").encode([0.5, 1]), "only 0 and 1"),
        (lambda: Code("wifi-k7").encode([]), "last axis"),
        (lambda: Code("wifi-k7").decode(np.ones(33)), "33"),
        (lambda: Code("wifi-k7").decode(np.full(32, np.nan)), "NaN"),
        (lambda: Code("wifi-k7").decode(np.ones(32, np.uint8)), "signed"),
        (lambda: Code("wifi-k7").decode(np.ones(32, complex)), "real"),
        (lambda: Code("wifi-k7").decode(np.ones(32), "fpga"), "engines"),
        (lambda: Code("wifi-k7").decode_quantised(np.full(32, 300)), "-8 to 7"),
        (lambda: Code("wifi-k7").find_frames(np.ones(32)), "marker"),
        (lambda: chipwright.ber("uncoded", [np.inf]), "SNR"),
        (lambda: chipwright.rx(np.ones(100)), "complex"),
        (lambda: chipwright.tx(bytes(200)), "1 to 125"),
        (lambda: CycleModel(Core("encoder", "fcs-16")).clock(Beat(256)), "8 bits"),
    ],
)
def test_bad_input_is_an_error_that_names_its_cause(call, cause):
    with pytest.raises(InputError, match=cause):
        call()


def test_values_that_would_decode_badly_get_a_warning():
    code = Code("wifi-k7")
    messages, soft = through_noise(code, (2,), 0.3)
    with pytest.warns(Notice, match="look like bits"):
        code.decode(code.encode(messages).astype(float))
    with pytest.warns(Notice, match="average"):
        code.decode(soft / 100, "model")


def test_error_rates_are_the_programs(tmp_path):
    curve = chipwright.ber(Code("wifi-k7", puncture="2/3"), [6, 3], max_frames=640, channel="rician", k_factor_db=9)
    words = "ber --code wifi-k7 --puncture 2/3 --ebn0 3,6 --max-frames 640 --channel rician --k-factor-db 9"
    assert curve.frame_errors.tolist() == [point["frame_errors"] for point in program(*words.split())["points"]]
    assert curve.ebn0_db.tolist() == [3, 6] and curve.fer[0] > curve.fer[1]
    curve.save(tmp_path / "curve.json")
    assert program("plot", tmp_path / "curve.json", "--out", tmp_path / "curve.pdf")["curves"] == 1


@pytest.mark.parametrize("radio", [{}, {"engine": "model", "code": "tbc-8"}, {"phy": "sun-fsk", "symbol_rate": 100e3}])
def test_frames_come_back_over_the_air(radio):
    payloads = [b"first frame", b"second frame"]
    signal = chipwright.tx(payloads, rate=5e6, offset_hz=2e5, **radio)
    frames = chipwright.rx(np.pad(signal, 2000) * 0.1j, signal.rate, offset_hz=2e5, **radio)
    assert [frame.payload for frame in frames if frame.fcs_ok] == payloads
    with pytest.warns(Notice, match="no frame"):
        assert chipwright.rx(np.zeros(1000, complex), **radio) == []


def test_gen_writes_the_programs_files_and_the_cycle_model_runs(tmp_path):
    files = chipwright.gen("encoder", "fcs-16", out=tmp_path / "ours", bus_bits=32, reset="low")
    theirs = program("gen", "encoder", "--code=fcs-16", "--bus-bits=32", "--reset=low", "--out", tmp_path / "theirs")
    with open(theirs["verilog"]) as file:
        assert files.verilog.read_text() == file.read()
    model, beats = CycleModel(Core("encoder", "fcs-16", bus_bits=128)), []
    for clock in range(30):
        beats += [model.output] if model.output else []
        model.clock(Beat(int.from_bytes(b"123456789", "little"), True, tkeep=0x1FF) if clock == 1 else None)
    assert beats == [Beat(int.from_bytes(b"123456789\x89\x21", "little"), True, tkeep=0x7FF)]
