// Generated from operations.yaml. Write only inside the keeps.

#pragma once

/* The sum of a and b */
long op_add(long a, long b);

/* The greatest common divisor of a and b */
long op_gcd(long a, long b);

/* a with the other sign */
long op_negate(long a);
