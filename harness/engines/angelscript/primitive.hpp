// The primitive types, and their values as bits, as the protocol's text and in the engine's memory.
#pragma once

#include <charconv>
#include <cstdint>
#include <cstring>

#include "json.hpp"

struct Primitive {
    enum class Kind { Bool, Signed, Unsigned, Real };

    const char* name;
    Kind kind;
    int width; // in bits

    uint64_t mask() const { return ~uint64_t{0} >> (64 - width); }
    uint64_t signBit() const { return uint64_t{1} << (width - 1); }

    // The layout of a real.
    int fractionWidth() const { return width == 32 ? 23 : 52; }
    uint64_t infinity() const { return (signBit() - 1) >> fractionWidth() << fractionWidth(); }
    bool isNan(uint64_t bits) const { return kind == Kind::Real && (bits & ~signBit()) > infinity(); }

    std::string format(uint64_t bits) const {
        if (kind == Kind::Bool) return bits ? "true" : "false";
        if (kind == Kind::Real) return "0x" + hexDigits(bits, width / 4);
        if (kind == Kind::Signed && (bits & signBit())) return '-' + std::to_string((0 - bits) & mask());
        return std::to_string(bits);
    }

    uint64_t parse(const std::string& text) const {
        const bool negative = text.rfind('-', 0) == 0;
        const bool hexadecimal = text.rfind("0x", 0) == 0;
        const char* const end = text.data() + text.size();
        uint64_t number = text == "true";
        const char* const stop =
            std::from_chars(text.data() + negative + 2 * hexadecimal, end, number, hexadecimal ? 16 : 10).ptr;
        const uint64_t bits = (negative ? 0 - number : number) & mask();
        const bool valid = kind == Kind::Real
                               ? hexadecimal && stop == end && text.size() == format(bits).size()
                               : text == format(bits);
        if (!valid) throw std::runtime_error('`' + text + "` is not a value of type " + name);
        return bits;
    }

    uint64_t read(const void* address) const {
        uint64_t bits = 0;
        withStorage([&](auto stored) {
            std::memcpy(&stored, address, sizeof stored);
            bits = stored;
        });
        return bits;
    }

    void write(void* address, uint64_t bits) const {
        withStorage([&](auto stored) {
            stored = static_cast<decltype(stored)>(bits);
            std::memcpy(address, &stored, sizeof stored);
        });
    }

private:
    // Going through an integer of the same width keeps byte order out of it.
    template <class Action> void withStorage(Action action) const {
        if (width == 8) action(uint8_t{});
        else if (width == 16) action(uint16_t{});
        else if (width == 32) action(uint32_t{});
        else action(uint64_t{});
    }
};

inline constexpr Primitive primitives[] = {
    {"int8", Primitive::Kind::Signed, 8},    {"int16", Primitive::Kind::Signed, 16},
    {"int", Primitive::Kind::Signed, 32},    {"int64", Primitive::Kind::Signed, 64},
    {"uint8", Primitive::Kind::Unsigned, 8}, {"uint16", Primitive::Kind::Unsigned, 16},
    {"uint", Primitive::Kind::Unsigned, 32}, {"uint64", Primitive::Kind::Unsigned, 64},
    {"float", Primitive::Kind::Real, 32},    {"double", Primitive::Kind::Real, 64},
    {"bool", Primitive::Kind::Bool, 8},
};

inline const Primitive* findPrimitive(std::string_view name) {
    for (const Primitive& primitive : primitives)
        if (name == primitive.name) return &primitive;
    return nullptr;
}
