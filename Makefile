# The assignment asks that `make` leave the compiler at ./minipython.
TARGET_DIR = $(or $(CARGO_TARGET_DIR),target)

.PHONY: minipython test bench clean

minipython:
	cargo build --release --locked
	install $(TARGET_DIR)/release/minipython $@

test:
	cargo test

bench:
	cargo bench

clean:
	cargo clean
	rm -f minipython
