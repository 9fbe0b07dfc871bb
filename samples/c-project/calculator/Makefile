CFLAGS = -std=c11 -Wall -Wextra -Werror
SOURCES = main.c
# pewter: sources {
SOURCES += op_add.c op_gcd.c op_negate.c
# pewter: }

calc: $(SOURCES) operations.h
	$(CC) $(CFLAGS) -o $@ $(SOURCES)
