// Generated from operations.yaml. Write only inside the keeps.

#include "operations.h"
// keep: op_gcd-includes {
#include <stdlib.h>
// keep: }

long op_gcd(long a, long b) {
    // keep: op_gcd {
    return b == 0 ? labs(a) : op_gcd(b, a % b);
    // keep: }
}
