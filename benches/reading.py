"""Reading large files, and refusing files that are over a limit. Each is read by a process under a 4 GB cap."""

from __future__ import annotations

import json
import resource
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from ctypes import c_size_t
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parent.parent / "scripts"))

from alone import Table, figure
from games import Games
from library import Library, LibraryError, default_path
from ours import megabytes
from process import Measurement, run

ADDRESS_SPACE = 4 * 10**9
LIMIT_EXCEEDED = 5
COLUMNS = 1000


def integers(cells: int) -> list[str]:
    """They end in 7, which is how a reading is checked."""
    return [str(cell * 7919 % 2001 - 1000) for cell in range(cells - 1)] + ["7"]


def nfg(shape: str, body: str) -> bytes:
    players = '"" ' * len(shape.split())
    return f'NFG 1 R "" {{ {players}}} {{ {shape} }}\n{body}'.encode()


def payoff_form(cells: int) -> bytes:
    return nfg(f"{cells // COLUMNS} {COLUMNS}", "".join(f"1 {payoff}\n" for payoff in integers(cells)))


def outcome_form(cells: int) -> bytes:
    outcomes = "".join(f'{{ "cell {cell}" 1, {payoff} }}\n' for cell, payoff in enumerate(integers(cells)))
    return nfg(f"{cells // COLUMNS} {COLUMNS}", f"{{ {outcomes}}}\n" + " ".join(map(str, range(1, cells + 1))))


def flat_json(ring: str, entries: list[str]) -> bytes:
    shape = [len(entries) // COLUMNS, COLUMNS]
    return json.dumps({"format": shape, "coefficients": ring, "payoffs": [entries, [*entries[1:], "7"]]}).encode()


def nested_json(cells: int) -> bytes:
    values = [int(payoff) / 13 for payoff in integers(cells - 1)] + [7]
    tensor = [values[start : start + COLUMNS] for start in range(0, cells, COLUMNS)]
    return json.dumps({"payoffs": [tensor, tensor]}).encode()


def ideal(variables: int, generator: str) -> bytes:
    names = [f"x{index}" for index in range(variables)]
    return json.dumps({"variables": names, "characteristic": 0, "generators": [generator]}).encode()


def one_player(ring: str, entries: list[str]) -> bytes:
    return json.dumps({"coefficients": ring, "payoffs": [entries]}).encode()


LARGE_GAMES: dict[str, Callable[[int], bytes]] = {
    ".nfg, payoff form": payoff_form,
    ".nfg, UTF-16 and CRLF": lambda cells: payoff_form(cells).decode().replace("\n", "\r\n").encode("utf-16"),
    ".nfg, named outcomes": outcome_form,
    "JSON, flat integers": lambda cells: flat_json("QQ", integers(cells)),
    "JSON, nested doubles": nested_json,
    "JSON, a parameter in each payoff": lambda cells: flat_json("QQ[t]", [f"{payoff}*t + 1" for payoff in integers(cells)]),
}


def files_over_a_limit() -> Iterator[tuple[str, str, bytes]]:
    many = 10**6
    yield "the payoff 1e999999999999", "game", nfg("1", "1e999999999999")
    yield "a payoff of ten million digits", "game", nfg("1", "7" * 10 * many)
    yield "the payoff (e+1)^99999999", "game", one_player("QQ[e]", ["(e+1)^99999999"])
    yield "the payoff (e+1)^32767", "game", one_player("QQ[e]", ["(e+1)^32767"])
    yield "the payoff (a+b+c+d+1)^999 modulo 32003", "game", one_player("ZZ/32003[a,b,c,d]", ["(a+b+c+d+1)^999"])
    yield "2^60 cells", "game", nfg(f"{2**30} {2**30}", "1 1")
    yield "a million players", "game", nfg("1 " * many, "1")
    yield "a million parameters", "game", one_player(f"QQ[{','.join(f'a{index}' for index in range(many))}]", ["1"])
    yield "a million open brackets in a payoff", "game", one_player("QQ[e]", ["(" * many])
    yield "a million nested arrays", "game", b'{"payoffs": ' + b"[" * many + b"]" * many + b"}"
    for payoff in ("(e+1)^20", "(e/3+1/7)^200", "3^20000*e", "7^9999/3^9999"):
        yield f"a million payoffs {payoff}", "game", one_player("QQ[e]", [payoff] * many)
    yield "a million uses of an outcome of 100,000 digits", "game", nfg(str(many), f'{{ {{ "" {"7" * 10**5} }} }}' + " 1" * many)
    yield "a file of over 1 GiB", "game", bytes(2**30 + 1)
    yield "a sum of 100,000 terms with different denominators", "ideal", ideal(1, "+".join(f"x0/{many + k}" for k in range(10**5)))
    yield "a sum of 65,536 variables", "ideal", ideal(2**16, "+".join(f"x{index}" for index in range(2**16)))


def measure(kind: str, file: bytes) -> Measurement:
    """The answer is the second player's last payoff, an ideal's number of terms, or a refusal's status."""
    with tempfile.NamedTemporaryFile() as saved:
        saved.write(file)
        saved.flush()
        return Measurement(*json.loads(run([sys.executable, __file__, kind, saved.name], 300).output))


def checked(name: str, kind: str, file: bytes, expected: object) -> list[str]:
    result = measure(kind, file)
    if result.answer != expected:
        raise RuntimeError(f"{name}: reading gives {result.answer}, not {expected}")
    return [f"{len(file):,}", figure(result.seconds), figure(result.megabytes)]


def reading(_: Games) -> Table:
    yield ["file", "cells or terms", "bytes", "seconds", "MB"]
    sizes = (10**5, 10**6)
    for name, write in LARGE_GAMES.items():
        yield from ([name, f"{cells:,}", *checked(name, "game", write(cells), "7")] for cells in sizes)
    for terms in sizes:
        generator = " + ".join(f"{term + 1}*x0^{term % COLUMNS}*x1^{term // COLUMNS}" for term in range(terms))
        yield ["JSON, one polynomial", f"{terms:,}", *checked("a polynomial", "ideal", ideal(2, generator), terms)]


def refusals(_: Games) -> Table:
    yield ["file", "bytes", "seconds", "MB"]
    yield from ([name, *checked(name, kind, file, {"status": LIMIT_EXCEEDED})] for name, kind, file in files_over_a_limit())


SECTIONS = (reading, refusals)


def main() -> None:
    kind, path = sys.argv[1:]
    resource.setrlimit(resource.RLIMIT_AS, (ADDRESS_SPACE, ADDRESS_SPACE))
    library, file = Library(default_path()), Path(path).read_bytes()
    before, start = megabytes("VmRSS"), time.process_time()
    try:
        handle = library.game(file) if kind == "game" else library.handle("ideal", "ideal_from_json", file)
    except LibraryError as error:
        print(json.dumps([time.process_time() - start, megabytes("VmHWM") - before, {"status": error.status}]))
        return
    seconds, peak = time.process_time() - start, megabytes("VmHWM") - before
    if kind == "game":
        shape = (c_size_t * 2)()
        library.call("game_format", handle, len(shape), shape)
        answer = library.text("game_payoff", handle, 1, [count - 1 for count in shape])
    else:
        answer = library.value(c_size_t, "polynomial_term_count", library.handle("polynomial", "ideal_generator", handle, 0))
    print(json.dumps([seconds, peak, answer]))


if __name__ == "__main__":
    main()
