// Constant expressions of an exact type and value.
#pragma once

#include <cmath>

#include "question.hpp"

// The engine misreads decimal fractions (`0.3`, `5e-324`) but not small whole numbers, and it folds
// arithmetic. So a real is written as its significand, scaled by powers of two: no step rounds.
inline std::string realConstant(const Primitive& type, uint64_t bits) {
    const bool isNegative = bits & type.signBit();
    if (type.isNan(bits)) {
        const std::string infinity = realConstant(type, type.infinity());
        // A NaN's sign shows in its text, and the sign of this one is the processor's choice.
        const volatile double atRunTime = HUGE_VAL;
        const bool flip = std::signbit(atRunTime - HUGE_VAL) != isNegative;
        return (flip ? "(-(" : "((") + infinity + " - " + infinity + "))";
    }
    const auto literal = [&type](uint64_t whole) {
        return std::to_string(whole) + (type.width == 32 ? ".0f" : ".0");
    };
    const uint64_t leadingOne = uint64_t{1} << type.fractionWidth();
    const int bias = static_cast<int>(type.infinity() / leadingOne / 2);
    const int storedExponent = static_cast<int>((bits & ~type.signBit()) / leadingOne);
    const bool isSubnormal = storedExponent == 0;

    // Read like this, infinity is the first power of two to overflow, which is how the engine gets there.
    const uint64_t significand = bits % leadingOne + (isSubnormal ? 0 : leadingOne);
    int exponent = significand == 0 ? 0 : (isSubnormal ? 1 : storedExponent) - bias - type.fractionWidth();

    std::string expression = (isNegative ? "(-" : "(") + literal(significand);
    const char* const scale = exponent < 0 ? " / " : " * ";
    constexpr int longestStep = 48;
    for (exponent = std::abs(exponent); exponent > 0; exponent -= longestStep)
        expression += scale + literal(uint64_t{1} << (exponent < longestStep ? exponent : longestStep));
    return expression + ')';
}

// With every byte escaped, no content can end the literal.
inline std::string stringConstant(const std::string& text) {
    std::string literal = "\"";
    for (const unsigned char byte : text) literal += "\\x" + hexDigits(byte, 2);
    return literal + '"';
}

inline std::string constantExpression(const Value& value) {
    if (value.isNull()) throw std::runtime_error("the only constant handle is the null literal");
    const NamedType& type = *value.type;
    if (type.kind == NamedType::Kind::String) return stringConstant(value.text);
    if (!type.bits) throw std::runtime_error("an object is never a constant");
    if (type.bits->kind == Primitive::Kind::Real) return realConstant(*type.bits, value.bits);
    if (type.bits->kind == Primitive::Kind::Bool) return type.bits->format(value.bits);
    for (size_t index = 0; index < type.members.size(); ++index)
        if (type.members[index] == value.bits)
            return type.identifier + "::" + NamedType::memberIdentifier(index);
    // An integer literal takes its type from its size; the cast to the wanted one is folded.
    return type.identifier + '(' + type.bits->format(value.bits) + ')';
}
