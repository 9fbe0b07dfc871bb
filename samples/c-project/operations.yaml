operations:
  - name: add
    operands: [a, b]
    about: The sum of a and b
  - name: gcd
    operands: [a, b]
    about: The greatest common divisor of a and b
  - name: negate
    operands: [a]
    about: a with the other sign
