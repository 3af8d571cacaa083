dialect: csharp7
engine: {name: mono, version: "6.8", through: "6.12"}
errata:
  - name: tuple-cast-crashes
    cause: engine
    rules: [10.2.13/elementwise, 10.3.6/elementwise]
    explanation: >
      A cast of a tuple ends in the internal error CS0584 if the elements convert implicitly, without operators. The same
      conversion works without the cast, except in the branch that a constant condition takes.
    example: {dialect: csharp7, ask: convert, mode: checked, value: {"(int,int)": [{int: 1}, {int: 2}]}, to: "(long,long)"}
    answer: {error: other}

  - name: no-explicit-tuple-conversion
    cause: engine
    rules: [10.3.6/elementwise]
    explanation: >
      mcs has no explicit tuple conversion. A cast in which any element needs one is refused with CS0030. Where
      the cast does compile, as of a nullable tuple, a dynamic element is bound as if there were no cast.
    example: {dialect: csharp7, ask: convert, mode: checked, value: {"(long,long)": [{long: 1}, {long: 2}]}, to: "(int,int)"}
    answer: {error: rejected}

  - name: tuple-elements-skip-operators
    cause: engine
    rules: [10.2.13/elementwise]
    explanation: >
      Any implicit conversion will do for the elements of a tuple. mcs tries only the predefined ones, and refuses a
      tuple in which an element needs an operator.
    example:
      dialect: csharp7
      ask: convert
      types:
        - {name: P, kind: struct, operators: [{name: a, kind: implicit, from: int, to: P, returns: {P: made}}]}
      mode: implicit
      value: {"(int,int)": [{int: 1}, {int: 2}]}
      to: "(P,int)"
    answer: {error: rejected}

  - name: default-argument-for-dynamic-drops-the-call
    cause: engine
    rules: [10.2.16/default]
    explanation: >
      If the default literal is passed for a dynamic parameter, mcs leaves out the whole statement and reports nothing.
      Only a return or an assignment that is then missing gives that away. It does the same for a tuple whose dynamic
      element must become a nullable.
    example: {dialect: csharp7, ask: convert, mode: implicit, site: argument, from: default, value: null, to: dynamic}
    answer: {error: rejected}

  - name: method-group-cast-to-interface-crashes
    cause: engine
    rules: [10.2.15/only-to-delegates]
    explanation: >
      A method group converts only to a delegate type. mcs takes it for a class that is not sealed, accepts its cast to
      any interface, and then fails with the internal error CS0584.
    example: {dialect: csharp7, ask: convert, mode: checked, value: {method group: [{params: [int], returns: int}]}, to: System.ICloneable}
    answer: {error: other}

  - name: method-chosen-before-its-result-is-checked
    cause: engine
    rules: [10.8/best-method, 20.4/result]
    explanation: >
      A method whose result does not fit the delegate is not applicable. mcs keeps the rule of C# 7.2 and before: it
      chooses by the parameters alone, and then refuses the result with CS0407, or finds the choice ambiguous.
    example:
      dialect: csharp7
      ask: convert
      mode: implicit
      value: {method group: [{params: [string], returns: void}, {params: [object], returns: int}]}
      to: "Func<string,int>"
    answer: {error: rejected}

  - name: method-signature-needs-the-same-parameter
    cause: engine
    rules: [20.4/result, 20.4/parameters]
    explanation: >
      A method fits a delegate if its types have reference conversions to and from the delegate's. Between two type
      parameters mcs asks for identity, even if one is a reference type that depends on the other.
    example:
      dialect: csharp7
      ask: convert
      types:
        - {name: T, kind: parameter, constraints: [class], argument: object}
        - {name: U, kind: parameter, constraints: [class, T], argument: string}
      mode: implicit
      value: {method group: [{params: [], returns: U}]}
      to: "Func<T>"
    answer: {error: rejected}

  - name: zero-to-nullable-enum-refused
    cause: engine
    rules: [10.2.4/constant-zero]
    explanation: >
      A constant zero of any integer type converts to an enum and to its nullable. For the nullable, mcs takes only
      the bare literal 0, and not 0L, a named constant or even (0). That also holds before an operator.
    example: {dialect: csharp7, ask: convert, types: [{name: E, kind: enum}], mode: implicit, value: {byte: 0}, constant: true, to: "E?"}
    answer: {error: rejected}

  - name: operators-apply-by-underlying-types
    cause: engine
    rules: [10.5.4/applicable, 10.5.5/applicable]
    explanation: >
      To tell whether an operator applies, mcs takes the ? off the source, the target and the operator's result, but not
      off its operand. So it misses some operators, and finds others that do not apply.
    example:
      dialect: csharp7
      ask: convert
      types:
        - {name: P, kind: struct, operators: [{name: a, kind: explicit, from: "short?", to: P, returns: {P: made}}]}
      mode: checked
      from: "int?"
      value: {int: 1}
      to: P
    answer: {error: rejected}

  - name: operators-compete-unlifted
    cause: engine
    rules: [10.5.4/exactly-one, 10.5.5/exactly-one, 10.6.2/lifted-operator]
    explanation: >
      mcs lifts an operator only after it has chosen it. The choice goes by the declared types, so that a nullable source
      or target can lead to another operator than the most specific, or to none.
    example:
      dialect: csharp7
      ask: convert
      types:
        - name: P
          kind: struct
          operators:
            - {name: a, kind: implicit, from: P, to: "byte?", returns: {byte: 1}}
            - {name: b, kind: implicit, from: P, to: int, returns: {int: 2}}
      mode: implicit
      from: "P?"
      value: {P: x}
      to: "int?"
    answer: {error: rejected}

  - name: cast-between-nullables-lifts-the-plain-cast
    cause: engine
    rules: [10.5.5/source-exact, 10.5.5/target-exact, 10.5.3/unlifted-first]
    explanation: >
      mcs compiles a cast from S? to T? as a test for null around the cast from S to T. An operator that takes S? never
      sees the null, and one from S? to T? is no longer the best.
    example:
      dialect: csharp7
      ask: convert
      types:
        - {name: P, kind: struct, operators: [{name: a, kind: explicit, from: "P?", to: "int?", returns: {int: 1}}]}
      mode: checked
      from: "P?"
      value: null
      to: "int?"
    answer: {value: null}

  - name: null-goes-round-the-operator
    cause: engine
    rules: [10.5.5/convert-before, 10.6.1/unwrapping-null-throws]
    explanation: >
      mcs lifts every operator whose operand is not nullable over a nullable source. Null gives the target's default value
      where unwrapping it should throw, or where an operator that takes a reference should be called with it.
    example:
      dialect: csharp7
      ask: convert
      types:
        - {name: P, kind: struct, operators: [{name: a, kind: explicit, from: P, to: int, returns: {int: 1}}]}
      mode: checked
      from: "P?"
      value: null
      to: int
    answer: {value: {int: 0}}

  - name: null-unwraps-to-default
    cause: engine
    rules: [10.5.5/convert-before, 10.5.5/convert-after, 10.6.1/unwrapping-null-throws, 10.6.1/null-stays-null]
    explanation: >
      In the step before or after an operator, mcs unwraps a nullable without testing it. A null that should throw, or stay
      null, goes on as zero or as an empty struct.
    example:
      dialect: csharp7
      ask: convert
      types:
        - {name: P, kind: struct, operators: [{name: a, kind: explicit, from: P, to: "int?", returns: null}]}
      mode: checked
      value: {P: x}
      to: int
    answer: {value: {int: 0}, via: {operator: a, argument: {P: x}}}

  - name: result-unboxed-before-it-is-wrapped
    cause: engine
    rules: [10.5.5/convert-after, 10.3.7/nullable]
    explanation: >
      Where an operator gives a box and the target is a T?, mcs unboxes to T and wraps that. Null throws instead of
      staying null, and a boxed integer passes for an enum.
    example:
      dialect: csharp7
      ask: convert
      types:
        - {name: A, kind: class, operators: [{name: a, kind: explicit, from: A, to: System.ValueType, returns: null}]}
      mode: checked
      value: {A: x}
      to: "int?"
    answer: {error: null-reference, via: {operator: a, argument: {A: x}}}

  - name: type-argument-cast-may-box-or-unbox
    cause: engine
    rules: [10.3.5/generic-delegate, 10.3.5/array-to-list, 10.3.5/list-to-array]
    explanation: >
      A cast of a generic delegate, or between an array and a generic interface, needs a reference conversion between the
      type arguments. mcs also accepts unboxing, and the casts of a type parameter that may be a value type.
    example: {dialect: csharp7, ask: allows, mode: checked, from: "Func<object>", to: "Func<int>"}
    answer: {allowed: true}

  - name: dynamic-type-argument-converts-to-anything
    cause: engine
    rules: [10.2.8/array-covariance, 10.2.8/variance, 10.2.10/to-any-type]
    explanation: >
      Only an expression of type dynamic converts to every type. mcs lets the type itself do so, where it is an element or
      a type argument. No check is made, even in a cast, so a variable ends up with an object of the wrong type.
    example: {dialect: csharp7, ask: convert, mode: implicit, from: "dynamic[]", value: {"object[]": []}, to: "string[]"}
    answer: {value: {"object[]": []}}

  - name: array-of-values-keeps-dynamic-apart
    cause: engine
    rules: [10.2.2/identity]
    explanation: >
      Types that differ only in object and dynamic are identical. mcs misses that within a value type, where that is the element
      of an array, or stands in the signature of a method that is to fit a delegate.
    example: {dialect: csharp7, ask: allows, mode: implicit, from: "(object,int)[]", to: "(dynamic,int)[]"}
    answer: {allowed: false}

  - name: constraint-must-be-the-very-target
    cause: engine
    rules: [10.2.12/variance, 10.2.12/then-identity]
    explanation: >
      mcs seeks the target among the constraints of a type parameter, and their ancestors, exactly as it is written. It
      misses one that is reached by variance, or that has dynamic for object.
    example:
      dialect: csharp7
      ask: allows
      types: [{name: T, kind: parameter, constraints: ["IEnumerable<string>"], argument: "string[]"}]
      mode: implicit
      from: T
      to: "IEnumerable<object>"
    answer: {allowed: false}

  - name: class-constraint-hides-the-base-class
    cause: engine
    rules: [15.2.5/known-reference-type, 10.2.12/null]
    explanation: >
      A parameter whose effective base class has only references is known to be a reference type. mcs does not look for that
      class beyond a parameter that has the class constraint, and so refuses null, as and ?? for it.
    example:
      dialect: csharp7
      ask: allows
      types:
        - {name: A, kind: class}
        - {name: T, kind: parameter, constraints: [A], argument: A}
        - {name: U, kind: parameter, constraints: [class, T], argument: A}
        - {name: V, kind: parameter, constraints: [U], argument: A}
      mode: implicit
      from: "null"
      to: V
    answer: {allowed: false}

  - name: casts-of-parameters-have-nullable-forms
    cause: engine
    rules: [10.6.1/unwrap, 10.6.1/wrap, 10.3.9/no-other-cast]
    explanation: >
      The conversions of a type parameter are not among those that have nullable forms. In a cast, mcs unwraps a T? or
      wraps the result all the same, so that a T? can be cast to any interface.
    example:
      dialect: csharp7
      ask: allows
      types: [{name: T, kind: parameter, constraints: [struct], argument: int}]
      mode: checked
      from: "T?"
      to: System.IDisposable
    answer: {allowed: true}

  - name: nullable-parameter-misses-inherited-interfaces
    cause: engine
    rules: [10.2.9/nullable]
    explanation: >
      A type parameter has the interfaces of those that it depends on. mcs boxes a U to such an interface or
      parameter, but not a U?. A cast unwraps it first, so that null throws.
    example:
      dialect: csharp7
      ask: allows
      types:
        - {name: T, kind: parameter, constraints: [System.IComparable], argument: int}
        - {name: U, kind: parameter, constraints: [struct, T], argument: int}
      mode: implicit
      from: "U?"
      to: System.IComparable
    answer: {allowed: false}

  - name: enum-unboxes-to-nullable-integer
    cause: runtime
    runtime: {name: mono, version: "6.8", through: "6.12"}
    rules: [10.3.7/nullable, 10.3.7/run-time-check]
    explanation: >
      A boxed enum unboxes as the nullable of its underlying type. On .NET, only the plain type has that licence.
    example: {dialect: csharp7, ask: convert, types: [{name: E, kind: enum}], mode: checked, from: object, value: {E: 1}, to: "int?"}
    answer: {value: {int: 1}}

  - name: array-cast-ignores-variance
    cause: runtime
    runtime: {name: mono, version: "6.8", through: "6.12"}
    rules: [10.3.5/run-time-check, 10.2.8/variance]
    explanation: >
      A cast to an array type throws if the elements fit only by variance, although the same array converts implicitly.
      Arrays of IEnumerable<T> are spared.
    example: {dialect: csharp7, ask: convert, mode: checked, from: object, value: {"Func<string>[]": []}, to: "Func<object>[]"}
    answer: {error: invalid-cast}

  - name: cast-to-jagged-array-of-lists-crashes
    cause: runtime
    runtime: {name: mono, version: "6.8", through: "6.12"}
    rules: [10.3.5/run-time-check]
    explanation: >
      The runtime aborts when it compiles a cast to an array of arrays of IEnumerable<T>, ICollection<T> or IList<T>. The
      binder makes such a cast for a dynamic that holds one.
    example: {dialect: csharp7, ask: convert, mode: checked, from: object, value: {"IList<int>[][]": []}, to: "IList<int>[][]"}
    answer: {error: other}

  - name: array-to-list-of-parameter-refused
    cause: engine
    rules: [10.2.8/array-to-list, 10.3.5/array-to-list]
    explanation: >
      If T is a type parameter, mcs converts no array but T[] to IList<T> and its kin, even where the elements have a
      reference conversion to T.
    example:
      dialect: csharp7
      ask: allows
      types: [{name: T, kind: parameter, constraints: [class], argument: string}]
      mode: checked
      from: "object[]"
      to: "IList<T>"
    answer: {allowed: false}

  - name: no-step-to-nullable-enum
    cause: engine
    rules: [10.5.5/convert-before]
    explanation: >
      An operator that takes a nullable enum is chosen for the cast of a System.Enum, which is then refused. mcs has that
      unboxing on its own, but not as the step before an operator.
    example:
      dialect: csharp7
      ask: allows
      types:
        - {name: E, kind: enum}
        - {name: P, kind: struct, operators: [{name: a, kind: explicit, from: "E?", to: P, returns: {P: made}}]}
      mode: checked
      from: System.Enum
      to: P
    answer: {allowed: false}

  - name: refusal-crashes-on-a-missing-step
    cause: engine
    rules: [10.5.4/none-applicable]
    explanation: >
      Before it refuses an assignment or a return, mcs tries whether a cast would do. If that cast has an operator, but mcs
      lacks the step that leads to it, the refusal becomes the internal error CS0584.
    example:
      dialect: csharp7
      ask: allows
      types:
        - {name: E, kind: enum}
        - {name: P, kind: struct, operators: [{name: a, kind: explicit, from: "E?", to: P, returns: {P: made}}]}
      mode: implicit
      from: System.Enum
      to: P
    answer: {error: other}

  - name: expression-converts-before-operator
    cause: engine
    rules: [10.4.2/standard-implicit, 10.2.15/only-to-delegates]
    explanation: >
      The conversions of a method group to a delegate, and of an interpolated string to FormattableString, are not standard
      ones. mcs uses them as the step before an operator even without a cast.
    example:
      dialect: csharp7
      ask: convert
      types:
        - {name: A, kind: class, operators: [{name: a, kind: implicit, from: "Func<int>", to: A, returns: {A: made}}]}
      mode: implicit
      value: {method group: [{params: [], returns: int}]}
      to: A
    answer: {value: {A: made}, via: {operator: a, argument: {"Func<int>": "0"}}}

  - name: circular-variance-overflows-the-compiler
    cause: engine
    rules: [10.2.8/variance]
    explanation: >
      Where the search for a conversion by variance leads back to itself, mcs goes round until its stack overflows, and
      reports the internal error CS0584. It does so even if an interface that is listed later would do.
    example:
      dialect: csharp7
      ask: allows
      types:
        - {name: IIn, kind: interface, generic: [in X]}
        - {name: A, kind: class, implements: ["IIn<IIn<A>>"]}
      mode: implicit
      from: A
      to: "IIn<A>"
    answer: {error: other}

  - name: circular-variance-overflows-the-runtime
    cause: runtime
    runtime: {name: mono, version: "6.8", through: "6.12"}
    rules: [10.3.5/run-time-check]
    explanation: >
      The runtime's check of a cast goes round the same circle, and the process ends. So does its check of a constraint,
      and the loading of a class that explicitly implements two such interfaces.
    example:
      dialect: csharp7
      ask: convert
      types:
        - {name: IIn, kind: interface, generic: [in X]}
        - {name: A, kind: class, implements: ["IIn<IIn<A>>"]}
      mode: checked
      from: object
      value: {A: x}
      to: "IIn<A>"
    answer: {error: other}

  - name: base-with-own-array-does-not-load
    cause: runtime
    runtime: {name: mono, version: "6.8", through: "6.12"}
    rules: [10.2.2/identity]
    explanation: >
      A class may derive from a generic class that is constructed with an array of itself. The runtime cannot load it,
      and throws TypeLoadException or, if the class is generic, overflows its stack.
    example: {dialect: csharp7, ask: convert, types: [{name: Q, kind: class, base: "List<Q[]>"}], mode: unchecked, from: Q, value: null, to: Q}
    answer: {error: other}

  - name: type-unifies-with-its-interfaces
    cause: engine
    rules: [10.2.2/identity]
    explanation: >
      A type may not list two interfaces that some type arguments would make identical (18.6.3). Where it compares their
      arguments, mcs also takes a type for each interface of that type, and so refuses a legal declaration with CS0695.
    example:
      dialect: csharp7
      ask: declare
      types:
        - {name: I, kind: interface, generic: [X]}
        - {name: B, kind: class, implements: ["I<int>"]}
        - {name: A, kind: class, generic: [Y], implements: ["I<I<Y>>", "I<B>"]}
    answer: {allowed: false}
