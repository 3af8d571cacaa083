// Reads a question from its JSON. Whatever it does not understand, it throws on.
#pragma once

#include "question.hpp"

class QuestionReader {
public:
    explicit QuestionReader(Question& destination) : question(destination) {}

    void read(const Json& json) {
        using Ask = Question::Ask;
        indexIn({"angelscript"}, json.at("dialect"));
        question.ask = Ask(indexIn({"allows", "convert", "declare", "overload", "binary"}, json.at("ask")));
        readDeclarations(json.list("types"));
        if (question.ask == Ask::Allows || question.ask == Ask::Convert) readConversion(json);
        if (question.ask == Ask::Overload) readOverload(json);
        if (question.ask == Ask::Binary) readBinary(json);
    }

private:
    using Kind = NamedType::Kind;
    using Words = std::initializer_list<const char*>;

    Question& question;

    // Where the index becomes an enumerator, the words are listed in the order of the enum.
    static size_t indexIn(Words words, const Json& word) {
        for (size_t index = 0; index < words.size(); ++index)
            if (word.text == words.begin()[index]) return index;
        throw std::runtime_error('`' + word.text + "` has no meaning here in AngelScript");
    }

    static const char* oneOf(Words words, const Json& word) { return words.begin()[indexIn(words, word)]; }

    void readConversion(const Json& json) {
        question.mode =
            Question::Mode(indexIn({"implicit", "value-cast", "ref-cast", "condition"}, json.at("mode")));
        if (const Json* site = json.find("site"); site && question.mode == Question::Mode::Implicit)
            question.site = Question::Site(indexIn({"assignment", "argument", "return"}, *site));
        question.target = readType(json.at("to"));

        const Json* from = json.find("from");
        const bool isConstant = json.flag("constant");
        const bool runs = question.ask == Question::Ask::Convert;
        const bool typeSuffices = from && (from->text == "null" || (!runs && !isConstant));
        Operand source = typeSuffices ? Operand{} : readOperand(json.at("value"));
        if (from) source.type = readType(*from);
        if (isConstant && !typeSuffices && from && source.type.named != question.values[source.value].type)
            throw std::runtime_error("a constant has the type of its value");
        source.isConstant = isConstant;
        question.operands.push_back(source);
    }

    void readOverload(const Json& json) {
        for (const Json& argument : json.list("arguments")) question.operands.push_back({readType(argument)});
        for (const Json& candidate : json.list("candidates")) {
            Parameters& parameters = question.candidates.emplace_back();
            for (const Json& parameter : candidate.items) parameters.push_back(readType(parameter));
        }
    }

    void readBinary(const Json& json) {
        question.binaryOperator = oneOf({"+", "-", "*", "/", "%", "**", "==", "!=", "<", "<=", ">", ">=",
                                         "&", "|", "^", "<<", ">>", ">>>"},
                                        json.at("operator"));
        question.operands = {readOperand(json.at("left")), readOperand(json.at("right"))};
    }

    // Names come first, because an operator may mention a type that is declared after its own.
    void readDeclarations(const std::vector<Json>& declarations) {
        for (const Json& json : declarations) {
            constexpr Kind kinds[] = {Kind::Enum, Kind::Struct, Kind::Class, Kind::Interface};
            const Kind kind = kinds[indexIn({"enum", "struct", "class", "interface"}, json.at("kind"))];
            addType(kind, json.at("name").text, "Type" + std::to_string(question.types.size()));
            if (kind == Kind::Enum) readEnum(json, question.types.back());
        }
        for (const Primitive& primitive : primitives)
            addType(Kind::Primitive, primitive.name, primitive.name);
        for (size_t index = 0; index < declarations.size(); ++index) {
            NamedType& type = question.types[index];
            readAncestry(declarations[index], type);
            for (const Json& json : declarations[index].list("operators")) readOperator(json, type);
        }
    }

    static void readEnum(const Json& json, NamedType& type) {
        if (const Json* underlying = json.find("underlying"); underlying && underlying->text != "int")
            throw std::runtime_error("an enum's underlying type is always int");
        type.bits = findPrimitive("int");
        for (const Json& member : json.list("members")) type.members.push_back(type.bits->parse(member.text));
    }

    void readAncestry(const Json& json, NamedType& type) {
        type.isSealed = json.flag("sealed");
        if (const Json* base = json.find("base")) type.base = &named(base->text);
        for (const Json& name : json.list("implements")) type.interfaces.push_back(&named(name.text));
        if (!type.isScriptObject() && (type.base || !type.interfaces.empty()))
            throw std::runtime_error("only classes and interfaces inherit");
    }

    void readOperator(const Json& json, const NamedType& owner) {
        if (owner.kind != Kind::Class && owner.kind != Kind::Struct)
            throw std::runtime_error("only classes and structs have operators");
        Operator op;
        op.label = json.at("name").text;
        op.owner = &owner;
        const Json& kind = json.at("kind");
        if (kind.text == "constructor") op.kind = Operator::Kind::Constructor;
        else if (kind.text == "explicit-constructor") op.kind = Operator::Kind::ExplicitConstructor;
        else op.method = oneOf({"opConv", "opImplConv", "opCast", "opImplCast"}, kind);
        op.isConst = !op.isConstructor() && json.flag("const");
        op.type = readType(json.at(op.isConstructor() ? "from" : "to"));
        op.throws = json.flag("throws");
        if (!op.throws) op.returns = readOperand(json.at("returns")).value;
        question.operators.push_back(op);
    }

    Operand readOperand(const Json& json) {
        Value value;
        if (json.kind != Json::Kind::Null) {
            if (json.keys.size() != 1) throw std::runtime_error("a value is a mapping with one key");
            value.type = &named(json.keys[0]);
            if (value.type->bits) value.bits = value.type->bits->parse(json.items[0].text);
            else value.text = json.items[0].text;
        }
        question.values.push_back(value);
        return {Type{value.isNull() ? &named("null") : value.type}, ValueId(question.values.size() - 1)};
    }

    Type readType(const Json& json) {
        std::string_view name = json.text;
        const auto stripSuffix = [&name](std::string_view suffix) {
            const bool found =
                name.size() > suffix.size() && name.substr(name.size() - suffix.size()) == suffix;
            if (found) name.remove_suffix(suffix.size());
            return found;
        };
        constexpr std::string_view constPrefix = "const ";
        Type type;
        type.isConst = name.rfind(constPrefix, 0) == 0;
        if (type.isConst) name.remove_prefix(constPrefix.size());
        type.isReference = stripSuffix("&in");
        type.isHandle = stripSuffix("@");
        type.named = &named(std::string(name));
        return type;
    }

    const NamedType& named(const std::string& name) {
        for (const NamedType& type : question.types)
            if (type.name == name) return type;
        if (name == "string") return addType(Kind::String, name, name);
        if (name == "null") return addType(Kind::Null, name, name);
        if (name == "?") return addType(Kind::Any, name, name);
        throw std::runtime_error("AngelScript has no type `" + name + '`');
    }

    const NamedType& addType(Kind kind, const std::string& name, const std::string& identifier) {
        NamedType& type = question.types.emplace_back();
        type.kind = kind;
        type.name = name;
        type.identifier = identifier;
        type.bits = findPrimitive(identifier);
        return type;
    }
};
