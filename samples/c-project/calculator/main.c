/* Written by hand. Pewter fills the two hooks, and touches nothing else. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "operations.h"

static int show(long result) {
    printf("%ld\n", result);
    return 0;
}

static int usage(void) {
    puts("usage: calc OPERATION NUMBER...");
    /* pewter: help { */
    puts("  add a b: The sum of a and b");
    puts("  gcd a b: The greatest common divisor of a and b");
    puts("  negate a: a with the other sign");
    /* pewter: } */
    return 2;
}

int main(int argc, char **argv) {
    if (argc < 2) return usage();
    const char *name = argv[1];
    char **operands = argv + 2;
    int count = argc - 2;

    // pewter: dispatch {
    if (strcmp(name, "add") == 0 && count == 2) {
        return show(op_add(atol(operands[0]), atol(operands[1])));
    }
    if (strcmp(name, "gcd") == 0 && count == 2) {
        return show(op_gcd(atol(operands[0]), atol(operands[1])));
    }
    if (strcmp(name, "negate") == 0 && count == 1) {
        return show(op_negate(atol(operands[0])));
    }
    // pewter: }
    return usage();
}
