// Generated from operations.yaml. Write only inside the keeps.

#include "operations.h"
// keep: op_negate-includes {
// keep: }

long op_negate(long a) {
    // keep: op_negate {
    return -a;
    // keep: }
}
