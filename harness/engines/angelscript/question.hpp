// The types and values of a question.
#pragma once

#include <deque>

#include "primitive.hpp"

struct NamedType;

// A type as a variable or a parameter has it: `T`, `const T@`, `const T&in`.
struct Type {
    const NamedType* named = nullptr;
    bool isConst = false;
    bool isHandle = false;
    bool isReference = false;
};

struct Value {
    const NamedType* type = nullptr; // absent for null
    uint64_t bits = 0;               // of a primitive or an enum
    std::string text;                // a string's content, or an object's label

    bool isNull() const { return !type; }
    bool sameAs(const Value& other) const;
    std::string json() const;
};

// A script names a value by its place in `Question::values`. An object's identity is such a number too.
using ValueId = int;

struct Operator {
    enum class Kind { Constructor, ExplicitConstructor, Method };

    std::string label;
    Kind kind = Kind::Method;
    const NamedType* owner = nullptr;
    const char* method = "";
    bool isConst = false;
    Type type; // what a constructor takes, or a method returns
    bool throws = false;
    ValueId returns = 0;

    bool isConstructor() const { return kind != Kind::Method; }

    // What follows the parameter list.
    const char* qualifier() const {
        return kind == Kind::ExplicitConstructor ? " explicit" : isConst ? " const" : "";
    }
};

struct NamedType {
    enum class Kind { Primitive, String, Null, Any, Enum, Struct, Class, Interface };

    Kind kind = Kind::Primitive;
    std::string name;                // the question's own, which is never shown to the engine
    std::string identifier;          // what the engine knows it by
    const Primitive* bits = nullptr; // how a primitive or an enum is stored
    std::vector<uint64_t> members;
    const NamedType* base = nullptr;
    std::vector<const NamedType*> interfaces;
    bool isSealed = false;

    bool isScriptObject() const { return kind == Kind::Class || kind == Kind::Interface; }

    static std::string memberIdentifier(size_t index) { return "member" + std::to_string(index); }
};

inline bool Value::sameAs(const Value& other) const {
    if (type != other.type) return false;
    const bool bothNan = type && type->bits && type->bits->isNan(bits) && type->bits->isNan(other.bits);
    return bothNan || (bits == other.bits && text == other.text);
}

inline std::string Value::json() const {
    if (isNull()) return "null";
    return JsonObject().addText(type->name, type->bits ? type->bits->format(bits) : text).json();
}

// The source of a conversion, an operand or an argument.
struct Operand {
    Type type;
    ValueId value = 0;
    bool isConstant = false;
};

using Parameters = std::vector<Type>;

struct Question {
    enum class Ask { Allows, Convert, Declare, Overload, Binary };
    enum class Mode { Implicit, ValueCast, RefCast, Condition };
    enum class Site { Assignment, Argument, Return };

    // Stands where a question gives no value, and is the identity of a default-constructed object.
    static constexpr ValueId noValue = 0;

    Ask ask = Ask::Declare;
    Mode mode = Mode::Implicit;
    Site site = Site::Assignment;
    // The declared types, every primitive, and `string`, `null` and `?` if they are mentioned.
    // They are pointed at, so they must not move.
    std::deque<NamedType> types;
    std::vector<Operator> operators;
    std::vector<Value> values{Value{}};
    std::vector<Operand> operands;
    Type target;
    std::vector<Parameters> candidates;
    const char* binaryOperator = "";

    Question() = default;
    Question(const Question&) = delete;
    Question& operator=(const Question&) = delete;

    bool mentions(NamedType::Kind kind) const {
        for (const NamedType& type : types)
            if (type.kind == kind) return true;
        return false;
    }
};
