// As much JSON as the plug-in protocol needs.
#pragma once

#include <cstdio>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

struct Json {
    enum class Kind { Null, Boolean, Number, String, Array, Object };

    Kind kind = Kind::Null;
    std::string text;              // a string's content, or any other scalar as it was written
    std::vector<Json> items;       // an array's elements, or an object's values
    std::vector<std::string> keys; // an object's keys, in step with `items`

    const Json* find(std::string_view key) const {
        for (size_t index = 0; index < keys.size(); ++index)
            if (keys[index] == key) return &items[index];
        return nullptr;
    }

    const Json& at(std::string_view key) const {
        if (const Json* field = find(key)) return *field;
        throw std::runtime_error("the field `" + std::string(key) + "` is missing");
    }

    bool flag(std::string_view key) const {
        const Json* field = find(key);
        return field && field->text == "true";
    }

    // The protocol leaves empty lists out.
    const std::vector<Json>& list(std::string_view key) const {
        static const std::vector<Json> none;
        const Json* field = find(key);
        return field ? field->items : none;
    }
};

class JsonReader {
public:
    static Json read(std::string_view text) {
        JsonReader reader(text);
        Json document = reader.value(0);
        reader.skipSpace();
        if (!reader.rest.empty()) fail("text after the value");
        return document;
    }

private:
    static constexpr int maxDepth = 200;
    std::string_view rest;

    explicit JsonReader(std::string_view text) : rest(text) {}

    [[noreturn]] static void fail(const std::string& why) { throw std::runtime_error("bad JSON: " + why); }

    std::string_view takeWhile(const char* characters) {
        const std::string_view taken = rest.substr(0, rest.find_first_not_of(characters));
        rest.remove_prefix(taken.size());
        return taken;
    }

    void skipSpace() { takeWhile(" \t\r\n"); }

    char take() {
        if (rest.empty()) fail("it ends early");
        const char first = rest.front();
        rest.remove_prefix(1);
        return first;
    }

    bool accept(std::string_view token) {
        skipSpace();
        if (rest.substr(0, token.size()) != token) return false;
        rest.remove_prefix(token.size());
        return true;
    }

    void expect(const char* token) {
        if (!accept(token)) fail(std::string("expected ") + token);
    }

    Json value(int depth) {
        if (depth > maxDepth) fail("nested too deeply");
        if (accept("\"")) return {Json::Kind::String, restOfString(), {}, {}};
        if (accept("{")) return restOfContainer(Json::Kind::Object, "}", depth);
        if (accept("[")) return restOfContainer(Json::Kind::Array, "]", depth);
        if (accept("null")) return {};
        for (const char* word : {"true", "false"})
            if (accept(word)) return {Json::Kind::Boolean, word, {}, {}};
        const std::string_view number = takeWhile("+-.0123456789eE");
        if (number.empty()) fail("expected a value");
        return {Json::Kind::Number, std::string(number), {}, {}};
    }

    Json restOfContainer(Json::Kind kind, const char* closer, int depth) {
        Json container{kind, {}, {}, {}};
        if (accept(closer)) return container;
        do {
            if (kind == Json::Kind::Object) {
                expect("\"");
                container.keys.push_back(restOfString());
                expect(":");
            }
            container.items.push_back(value(depth + 1));
        } while (accept(","));
        expect(closer);
        return container;
    }

    std::string restOfString() {
        std::string text;
        for (char next = take(); next != '"'; next = take())
            text += next == '\\' ? restOfEscape() : std::string(1, next);
        return text;
    }

    std::string restOfEscape() {
        const char letter = take();
        if (letter == 'u') return utf8(codePoint());
        const size_t index = std::string_view("\"\\/bfnrt").find(letter);
        if (index == std::string_view::npos) fail("unknown escape");
        return std::string(1, "\"\\/\b\f\n\r\t"[index]);
    }

    unsigned codePoint() {
        const unsigned first = codeUnit();
        if (first < 0xD800 || first > 0xDFFF) return first;
        const unsigned second = first < 0xDC00 && take() == '\\' && take() == 'u' ? codeUnit() : 0;
        if (second < 0xDC00 || second > 0xDFFF) fail("lone surrogate");
        return 0x10000 + ((first - 0xD800) << 10) + (second - 0xDC00);
    }

    unsigned codeUnit() {
        const std::string digits{take(), take(), take(), take()};
        if (digits.find_first_not_of("0123456789abcdefABCDEF") != std::string::npos) fail("bad \\u escape");
        return static_cast<unsigned>(std::stoul(digits, nullptr, 16));
    }

    static std::string utf8(unsigned point) {
        if (point < 0x80) return std::string(1, static_cast<char>(point));
        const int trailing = point < 0x800 ? 1 : point < 0x10000 ? 2 : 3;
        std::string bytes(1, static_cast<char>((0xFF80 >> trailing) | (point >> (6 * trailing))));
        for (int shift = 6 * (trailing - 1); shift >= 0; shift -= 6)
            bytes += static_cast<char>(0x80 | ((point >> shift) & 0x3F));
        return bytes;
    }
};

inline std::string hexDigits(unsigned long long number, int width) {
    char digits[17];
    std::snprintf(digits, sizeof digits, "%0*llX", width, number);
    return digits;
}

inline void appendToList(std::string& list, const std::string& item) {
    if (!list.empty()) list += ',';
    list += item;
}

inline std::string jsonString(std::string_view text) {
    std::string json = "\"";
    for (const unsigned char byte : text) {
        if (byte < ' ' || byte == '"' || byte == '\\') json += "\\u" + hexDigits(byte, 4);
        else json += static_cast<char>(byte);
    }
    return json + '"';
}

class JsonObject {
public:
    JsonObject& add(std::string_view key, const std::string& json) {
        appendToList(fields, jsonString(key) + ':' + json);
        return *this;
    }

    JsonObject& addText(std::string_view key, std::string_view text) { return add(key, jsonString(text)); }

    std::string json() const { return '{' + fields + '}'; }

private:
    std::string fields;
};
