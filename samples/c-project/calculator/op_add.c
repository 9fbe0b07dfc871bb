// Generated from operations.yaml. Write only inside the keeps.

#include "operations.h"
// keep: op_add-includes {
// keep: }

long op_add(long a, long b) {
    // keep: op_add {
    return a + b;
    // keep: }
}
