# make              the command and the shared and static libraries, in target/release
# make install      installs them, with the headers and the manual pages; docs/install.md has its settings
# make uninstall    removes them
# make solve        the summary of a game: GAME=file, or by default a sample
# make wheel        the Python package with the library in it, in target
# make dist         the source archive of the last commit, and a binary archive and a wheel for an older glibc
# make demo         the C example on the paper's games; bindings/c/README.md has its settings
# make quick        the unit tests and the quick integration tests, which need no other program
# make test         all the tests, after fetching the programs that they need
# make test-gambit  the tests that need Gambit, which compiles for some minutes
# make test-install installs the last commit elsewhere, and solves a game from each language
# make test-arm     the tests for aarch64 Linux, under qemu
# make cross        compiles for macOS and Windows, and tests the kernels of aarch64
# make sweep        holds the core calls against their definitions; OPTIONS go to scripts/sweep.py
# make compare      compares ideals with Singular's, and equilibria with lrsnash's, Gambit's and z3's
# make bench        times the library beside its peers; docs/benchmarks.md has its settings
# make fuzz         fuzzes each parser for ten minutes; docs/contributing.md has its settings
# make lint         formatting and static checks
# make header       rewrites include/gametheory.h and the files made from it, and records new exports

GAMETHEORY_CACHE ?= $(HOME)/.cache/gametheory
export GAMETHEORY_CACHE
WITH_HOSTS = PATH="$(abspath $(GAMETHEORY_CACHE))/bin:$$PATH"

TARGET = $(or $(CARGO_TARGET_DIR),target)
RELEASE = $(TARGET)/release
CFLAGS ?= -O2
WITH_GAMBIT = $(filter-out no,$(or $(GAMBIT),yes))

PREFIX ?= /usr/local
BINDIR ?= $(PREFIX)/bin
LIBDIR ?= $(PREFIX)/lib
INCLUDEDIR ?= $(PREFIX)/include
ARCHIVE = $(or $(STATIC_LIBRARY),$(RELEASE)/libgametheory.a)
export PREFIX BINDIR LIBDIR INCLUDEDIR DESTDIR
DIST = gametheory-$(shell sed -n 's/^version = "\(.*\)"$$/\1/p' Cargo.toml)

# The tracked files that end in .$(1) or start with a #! line that matches $(2).
scripts = $(shell { git ls-files '*.$(1)'; git grep -nE '^.!/.*$(2)' | grep -E '^[^:]+:1:' | cut -d: -f1; } | sort -u)
SHELL_SCRIPTS = $(call scripts,sh,sh$$)
PYTHON_SCRIPTS = $(call scripts,py,python)

.PHONY: library install uninstall solve wheel dist dist-source demo quick test test-gambit test-install test-arm cross sweep compare bench bench-real fuzz lint header

# The command dates the build for `install`. Touching the archive would make Cargo build the command again.
library:
	cargo build --release
	@touch "$(RELEASE)/gametheory"

# Cargo runs only after a change, since `sudo make install` seldom has it on its PATH.
install:
ifndef STATIC_LIBRARY
	@test -f "$(ARCHIVE)" -a -f "$(RELEASE)/gametheory" && test -z "$$(find src cli Cargo.* -newer "$(RELEASE)/gametheory")" || $(MAKE) library
endif
	command="$$(dirname "$(ARCHIVE)")/gametheory"; test -f "$$command" || command=; scripts/install add "$(ARCHIVE)" "$$command"

uninstall:
	scripts/install remove

solve: library
	@"$(RELEASE)/gametheory" solve -- "$${GAME:-docs/games/entry.csv}"

wheel: $(if $(WHEEL_LIBRARY),,library)
	GAMETHEORY_WHEEL_LIBRARY="$(abspath $(or $(WHEEL_LIBRARY),$(RELEASE)/libgametheory.$(if $(filter Darwin,$(shell uname)),dylib,so)))" \
	    $(or $(PYTHON),python3) -m pip wheel --disable-pip-version-check --no-deps --wheel-dir "$(TARGET)" ./bindings/python

dist: dist-source
	scripts/setup-hosts zig
	$(WITH_HOSTS) scripts/dist-binary $(DIST)

dist-source:
	mkdir -p "$(TARGET)"
	git archive --prefix=$(DIST)/ --output="$(TARGET)/$(DIST).tar.gz" HEAD

demo: library
	$(CC) -std=c11 -Wall -Wextra -Werror $(CFLAGS) -Iinclude bindings/c/demo.c \
	    -L"$(RELEASE)" -lgametheory -Wl,-rpath,'$$ORIGIN' -o "$(RELEASE)/demo"
	@"$(RELEASE)/demo" $(if $(GRAPH),--graph "$$GRAPH") $(if $(LIMIT),--limit "$$LIMIT") \
	    $(if $(PROGRESS),--progress) $(if $(FULL),--full) $(if $(GAME),"$$GAME")

quick:
	cargo test --no-fail-fast --lib --test dependents --test formats --test fuzz_seeds --test header --test command

test:
	scripts/setup-hosts build libclang julia macaulay2 m2-debian msolve singular valgrind latex qemu python
	scripts/generate_bindings.py --check
	scripts/check_promises.py
	cargo test --no-fail-fast --lib
	$(WITH_HOSTS) cargo test --no-fail-fast --release --test '*'
	cargo test --release --doc

test-gambit:
	scripts/setup-hosts gambit
	$(WITH_HOSTS) cargo test --test gambit -- --ignored

test-install:
	scripts/setup-hosts build packaging julia macaulay2
	scripts/check-install $(if $(STATIC_LIBRARY),--static-library "$(STATIC_LIBRARY)")

test-arm:
	scripts/setup-hosts cross
	scripts/cross arm

cross:
	scripts/setup-hosts cross zig
	scripts/cross arm-kernels macos windows

sweep: library
	scripts/setup-hosts singular msolve lrs
	$(WITH_HOSTS) scripts/sweep.py $(OPTIONS)

compare: library
	scripts/setup-hosts singular lrs z3 $(if $(WITH_GAMBIT),gambit)
	scripts/compare_ideals.py $(if $(GAMES),--games "$(GAMES)")
	$(WITH_HOSTS) $(if $(WITH_GAMBIT),gambit-python,python3) scripts/compare_equilibria.py \
	    $(if $(WITH_GAMBIT),,--peer lrsnash) $(if $(GAMES),--games "$(GAMES)")
	$(WITH_HOSTS) z3-python scripts/compare_z3.py $(if $(GAMES),--games "$(GAMES)")

bench: library
	scripts/setup-hosts build macaulay2 msolve singular lrs benchmark highs qsopt soplex
	$(WITH_HOSTS) benches/run.py $(if $(CASES),--cases "$(CASES)") --plot "$(TARGET)/benchmarks.svg" $(SECTIONS)

bench-real: library
	scripts/setup-hosts z3
	$(WITH_HOSTS) GAMETHEORY_LIBRARY="$(abspath $(RELEASE))/libgametheory.so" PYTHONPATH=bindings/python/src z3-python benches/real.py $(OPTIONS)

fuzz:
	scripts/setup-hosts build
	fuzz/run $(or $(DURATION),600) $(PARSERS)

lint:
	scripts/setup-hosts linters
	cargo fmt --check --all
	cargo clippy --all-targets -- -D warnings
	cargo fmt --check --manifest-path fuzz/Cargo.toml
	cargo clippy --manifest-path fuzz/Cargo.toml --target-dir "$(TARGET)" -- -D warnings
	RUSTDOCFLAGS="-D warnings" cargo doc --no-deps
	$(CC) -std=c11 -Wall -Wextra -Werror -fsyntax-only -Iinclude benches/stream.c
	shellcheck $(SHELL_SCRIPTS)
	$(WITH_HOSTS) ruff check --no-cache $(PYTHON_SCRIPTS)
	$(WITH_HOSTS) mypy --strict --scripts-are-modules --cache-dir=target/mypy $(filter-out bindings/% ctests/% scripts/tests/%,$(PYTHON_SCRIPTS))
	$(WITH_HOSTS) mypy --config-file=bindings/python/pyproject.toml --cache-dir=target/mypy-package \
	    bindings/python/src bindings/python/examples bindings/python/hatch_build.py

header:
	GAMETHEORY_WRITE_HEADER=1 cargo test --test header
	scripts/generate_bindings.py
	scripts/check_promises.py --record
