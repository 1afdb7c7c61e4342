.PHONY: header
header:
	GAMETHEORY_WRITE_HEADER=1 cargo test --test header
