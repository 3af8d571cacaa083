dialect: csharp7
engine: {name: roslyn, version: "4.8", through: "5.9"}
errata:
  - name: operator-result-counts-as-nullable
    cause: document
    rules: [10.5.4/exactly-one, 10.5.5/exactly-one]
    explanation: >
      If the target is a T?, the text prefers an operator that returns T? to one that returns T, and the conversion is
      ambiguous where the latter has the best operand. Compilers let it compete as if it returned T? too.
    example:
      dialect: csharp7
      ask: convert
      types:
        - name: P
          kind: struct
          operators:
            - {name: a, kind: implicit, from: "int", to: "P", returns: {P: from a}}
            - {name: b, kind: implicit, from: "long", to: "P?", returns: {P: from b}}
      mode: implicit
      value: {int: 1}
      to: "P?"
    answer: {value: {P: from a}, via: {operator: a, argument: {int: 1}}}

  - name: operator-operand-counts-as-nullable
    cause: document
    rules: [10.5.5/exactly-one]
    explanation: >
      Likewise in the cast of an S?, compilers let an operator that takes S compete as if it took S?, and unwrap the
      source before it runs.
    example:
      dialect: csharp7
      ask: convert
      types:
        - name: P
          kind: struct
          operators:
            - {name: a, kind: explicit, from: "P", to: "int", returns: {int: 1}}
            - {name: b, kind: explicit, from: "P?", to: "long", returns: {long: 2}}
      mode: checked
      from: "P?"
      value: {P: x}
      to: int
    answer: {value: {int: 1}, via: {operator: a, argument: {P: x}}}

  - name: operator-with-nullable-result-is-lifted
    cause: document
    rules: [10.6.2/lifted-operator]
    explanation: >
      The text lifts only an operator between two value types that are not nullable. Compilers also lift one whose
      result is a reference or a nullable, so that a null source gives null.
    example:
      dialect: csharp7
      ask: convert
      types:
        - {name: A, kind: class, operators: [{name: a, kind: implicit, from: "int", to: "A", returns: {A: made}}]}
      mode: implicit
      from: "int?"
      value: null
      to: A
    answer: {value: null}

  - name: operator-has-one-form
    cause: document
    rules: [10.5.3/applicable]
    explanation: >
      In the text, an operator and its lifted form both compete, so one from S to T is ambiguous on the way to a T?.
      Compilers enter only one: the lifted form needs a
      nullable source and a target that can be null, and is then preferred in a cast. So it is of no use to the null
      literal.
    example:
      dialect: csharp7
      ask: convert
      types:
        - {name: P, kind: struct, operators: [{name: a, kind: implicit, from: "int", to: "P", returns: {P: made}}]}
      mode: checked
      from: "null"
      value: null
      to: P
    answer: {error: rejected}

  - name: cast-looks-through-nullables
    cause: document
    rules: [10.5.5/applicable]
    explanation: >
      For a cast, compilers also accept an operator whose types encompass, or are encompassed by, the underlying type of
      a nullable source or target. The text relates neither long to short?, nor short? to long.
    example:
      dialect: csharp7
      ask: convert
      types:
        - {name: A, kind: class, operators: [{name: a, kind: explicit, from: "A", to: "long", returns: {long: 1}}]}
      mode: checked
      value: {A: x}
      to: "short?"
    answer: {value: {short: 1}, via: {operator: a, argument: {A: x}}}

  - name: constant-overflows-on-the-way
    cause: document
    rules: [12.23/cast-overflows]
    explanation: >
      A cast to a nullable, or through an operator, is not a constant expression, so its overflow belongs to run time.
      Roslyn folds the numeric step all the same, and reports an error. mcs does so only before an operator, or for an enum.
    example:
      dialect: csharp7
      ask: convert
      mode: checked
      value: {int: 300}
      constant: true
      to: "byte?"
    answer: {error: rejected}

  - name: nullable-tuples-convert
    cause: document
    rules: [10.6.1/wrap]
    explanation: >
      The list of conversions that have nullable forms was not extended to tuples. Compilers wrap, unwrap and lift a
      tuple conversion as they do any other.
    example:
      dialect: csharp7
      ask: convert
      mode: implicit
      value: {"(int,int)": [{int: 1}, {int: 2}]}
      to: "(long,long)?"
    answer: {value: {"(long,long)": [{long: 1}, {long: 2}]}}

  - name: tuple-conversions-are-standard
    cause: document
    rules: [10.4.2/standard-implicit]
    explanation: >
      Nor were tuple conversions added to the standard conversions. Compilers use one before or after an operator, even
      if it runs further operators on the elements.
    example:
      dialect: csharp7
      ask: convert
      types:
        - {name: P, kind: struct, operators: [{name: a, kind: implicit, from: "(long,long)", to: "P", returns: {P: made}}]}
      mode: implicit
      value: {"(int,int)": [{int: 1}, {int: 2}]}
      to: P
    answer: {value: {P: made}, via: {operator: a, argument: {"(long,long)": [{long: 1}, {long: 2}]}}}

  - name: cast-converts-expression-before-operator
    cause: document
    rules: [10.4.2/standard-implicit, 10.2.15/only-to-delegates]
    explanation: >
      The conversions of a lambda, a method group and an interpolated string are not standard ones. In a cast, compilers
      use them as the step before an operator all the same.
    example:
      dialect: csharp7
      ask: convert
      types:
        - {name: A, kind: class, operators: [{name: a, kind: implicit, from: "Func<int>", to: A, returns: {A: made}}]}
      mode: checked
      value: {method group: [{params: [], returns: int}]}
      to: A
    answer: {value: {A: made}, via: {operator: a, argument: {"Func<int>": "0"}}}

  - name: zero-to-nullable-enum-is-not-standard
    cause: document
    rules: [10.6.1/wrap, 10.4.2/standard-implicit]
    explanation: >
      The text lists the conversion of a zero to a nullable enum twice: as a nullable conversion, which is standard, and as
      an enumeration conversion, which is not. Roslyn takes it for the latter, so it cannot come before an operator.
    example:
      dialect: csharp7
      ask: convert
      types:
        - {name: E, kind: enum}
        - {name: A, kind: class, operators: [{name: a, kind: implicit, from: "E?", to: A, returns: {A: made}}]}
      mode: implicit
      value: {int: 0}
      constant: true
      to: A
    answer: {error: rejected}

  - name: dynamic-element-needs-a-cast
    cause: document
    rules: [10.2.13/elementwise]
    explanation: >
      The text converts each element of a tuple as an expression, and has no rule of its own for a variable of tuple
      type. Compilers convert such a variable by the types of its elements, so a dynamic one is bound only in a cast.
    example:
      dialect: csharp7
      ask: convert
      mode: implicit
      from: "(dynamic,int)"
      value: {"(object,int)": [{int: 1}, {int: 2}]}
      to: "(int,int)"
    answer: {error: rejected}

  - name: sealed-class-implements-by-variance
    cause: document
    rules: [10.3.5/interface-to-class]
    explanation: >
      The text lets an interface be cast to a sealed class only if the class implements it. Compilers also allow it if
      the class reaches the interface by variance, as the cast can then succeed.
    example:
      dialect: csharp7
      ask: convert
      types: [{name: A, kind: class, sealed: true, implements: ["IEnumerable<string>"]}]
      mode: checked
      from: "IEnumerable<object>"
      value: {A: a}
      to: A
    answer: {value: {A: a}}

  - name: delegate-cast-does-not-also-vary
    cause: document
    rules: [10.3.5/generic-delegate]
    explanation: >
      The text lets variance follow a cast between generic delegates. Compilers test each argument by the rule for the cast
      alone, which wants reference types. So they refuse in one step what they allow in two, where T may be a value type.
    example:
      dialect: csharp7
      ask: convert
      types:
        - {name: T, kind: parameter, argument: object}
        - {name: U, kind: parameter, constraints: [class, T], argument: object}
      mode: checked
      from: "Func<T,object>"
      value: null
      to: "Func<U,U>"
    answer: {error: rejected}

  - name: unboxing-varies-one-way
    cause: document
    rules: [10.3.7/variance]
    explanation: >
      The text lets an interface unbox to a struct whose own interface is reached from it by variance. No box of that
      struct could be in such a variable, and compilers refuse the cast.
    example:
      dialect: csharp7
      ask: convert
      types:
        - {name: S, kind: struct, implements: ["IEnumerable<object>"]}
      mode: checked
      from: "IEnumerable<string>"
      value: null
      to: S
    answer: {error: rejected}

  - name: binder-lacks-tuple-conversions
    cause: runtime
    runtime: {name: dotnet, version: "8", through: "10"}
    also-on: [{name: mono, version: "6.8", through: "6.12"}]
    rules: [10.2.10/bound-at-run-time, 10.3.8/bound-at-run-time]
    explanation: >
      The binder knows the language as it was before tuples, so it finds no conversion from one tuple type to another.
    example:
      dialect: csharp7
      ask: convert
      mode: implicit
      from: dynamic
      value: {"(int,int)": [{int: 1}, {int: 2}]}
      to: "(long,long)"
    answer: {error: binder}

  - name: binder-cannot-wrap-after-nullable-operand
    cause: runtime
    runtime: {name: dotnet, version: "8", through: "10"}
    also-on: [{name: mono, version: "6.8", through: "6.12"}]
    rules: [10.2.10/bound-at-run-time, 10.3.8/bound-at-run-time]
    explanation: >
      If an operator takes a nullable and returns a plain value, and the target is nullable, the binder finds the
      operator but builds an expression tree that is not valid. InvalidOperationException is thrown before the operator
      runs.
    example:
      dialect: csharp7
      ask: convert
      types:
        - {name: P, kind: struct, operators: [{name: a, kind: implicit, from: "int?", to: "P", returns: {P: made}}]}
      mode: implicit
      from: dynamic
      value: {int: 1}
      to: "P?"
    answer: {error: invalid-operation}

  - name: binder-unwraps-null-result
    cause: runtime
    runtime: {name: dotnet, version: "8", through: "10"}
    also-on: [{name: mono, version: "6.8", through: "6.12"}]
    rules: [10.2.10/bound-at-run-time, 10.6.1/null-stays-null]
    explanation: >
      Between an operator's nullable result and another nullable target, the binder goes through the underlying types. A
      null result therefore throws, where the static conversion gives null.
    example:
      dialect: csharp7
      ask: convert
      types:
        - {name: P, kind: struct, operators: [{name: a, kind: implicit, from: "P", to: "int?", returns: null}]}
      mode: implicit
      from: dynamic
      value: {P: x}
      to: "long?"
    answer: {error: invalid-operation, via: {operator: a, argument: {P: x}}}

  - name: binder-drops-checked-after-nullable-operand
    cause: runtime
    runtime: {name: dotnet, version: "8", through: "10"}
    also-on: [{name: mono, version: "6.8", through: "6.12"}]
    rules: [10.3.8/bound-at-run-time, 10.3.2/integral-checked]
    explanation: >
      If the operator takes a nullable, the binder converts its result without checking for overflow, even in a checked
      cast.
    example:
      dialect: csharp7
      ask: convert
      types:
        - {name: P, kind: struct, operators: [{name: a, kind: explicit, from: "P?", to: "int", returns: {int: 70000}}]}
      mode: checked
      from: dynamic
      value: {P: x}
      to: short
    answer: {value: {short: 4464}, via: {operator: a, argument: {P: x}}}

  - name: binder-takes-string-for-a-value-type
    cause: runtime
    runtime: {name: dotnet, version: "8", through: "10"}
    also-on: [{name: mono, version: "6.8", through: "6.12"}]
    rules: [10.2.10/bound-at-run-time, 10.3.8/bound-at-run-time]
    explanation: >
      The binder accepts the conversion of a string to System.ValueType, and makes code for it that is not valid.
      InvalidProgramException is thrown in place of the binder's own.
    example: {dialect: csharp7, ask: convert, mode: checked, from: dynamic, value: {string: a}, to: System.ValueType}
    answer: {error: other}

  - name: binder-overflows-on-circular-variance
    cause: runtime
    runtime: {name: dotnet, version: "8", through: "10"}
    also-on: [{name: mono, version: "6.8", through: "6.12"}]
    rules: [10.2.10/to-any-type, 10.2.8/variance]
    explanation: >
      Where the search for a conversion by variance leads back to itself, the binder goes round until its stack overflows,
      and the process ends. It does so even if an interface that it would try later would do.
    example:
      dialect: csharp7
      ask: convert
      types:
        - {name: IIn, kind: interface, generic: [in X]}
        - {name: A, kind: class, implements: ["IIn<IIn<A>>"]}
      mode: implicit
      from: dynamic
      value: {A: x}
      to: "IIn<A>"
    answer: {error: other}
