// How a question's types are written for the engine, and which of them the host has to register.
//
// Structs and `?&in` parameters exist only through registration, and a registered declaration cannot name a
// script's class or interface. A registered template can be instantiated with one, though. So whatever needs
// script types becomes a template, with subtypes called exactly what those types are called: one spelling
// then serves both the registration and the script.
#pragma once

#include "question.hpp"

class Spelling {
public:
    static constexpr const char* candidateFunction = "candidate";
    static constexpr const char* candidateHolder = "Candidates";

    // Each candidate returns a type of its own, so the type of a call tells which one the compiler chose.
    static std::string candidateMark(size_t index) { return "Chosen" + std::to_string(index); }

    explicit Spelling(const Question& subject) : question(subject) {}

    // Enums join the host's types whenever there are any, so that those can name them.
    bool isRegistered(const NamedType& type) const {
        const bool hostDeclares = question.mentions(Kind::Struct) || question.mentions(Kind::Any);
        return type.kind == Kind::Struct || (type.kind == Kind::Enum && hostDeclares);
    }

    bool isRegistered(const Parameters& candidate) const {
        return takesAny(candidate) || candidatesAreMethods();
    }

    // A function cannot be a template, and methods compete only with each other: it is all of them or none.
    bool candidatesAreMethods() const {
        for (const Parameters& candidate : question.candidates)
            if (takesAny(candidate) && !subtypeList(candidate, "").empty()) return true;
        return false;
    }

    // `subtypePrefix` is "class " where a template is first registered.
    std::string name(const NamedType& type, const char* subtypePrefix = "") const {
        return type.identifier + (type.kind == Kind::Struct ? subtypeList({Type{&type}}, subtypePrefix) : "");
    }

    std::string candidateHolderName(const char* subtypePrefix = "") const {
        Parameters all;
        for (const Parameters& candidate : question.candidates)
            for (const Type& parameter : candidate) all.push_back(parameter);
        return candidateHolder + subtypeList(all, subtypePrefix);
    }

    std::string of(const Type& type) const {
        return (type.isConst ? "const " : "") + name(*type.named) + (type.isHandle ? "@" : "") +
               (type.isReference ? "&in" : "");
    }

    std::string methodSignature(const Operator& op) const {
        return of(op.type) + ' ' + op.method + "()" + op.qualifier();
    }

    std::string candidateSignature(size_t index) const {
        std::string parameters;
        for (const Type& parameter : question.candidates[index]) appendToList(parameters, of(parameter));
        return candidateMark(index) + ' ' + candidateFunction + '(' + parameters + ')';
    }

private:
    using Kind = NamedType::Kind;
    using TypeSet = std::vector<const NamedType*>;

    const Question& question;

    static bool takesAny(const Parameters& candidate) {
        for (const Type& parameter : candidate)
            if (parameter.named->kind == Kind::Any) return true;
        return false;
    }

    static bool contains(const TypeSet& types, const NamedType* wanted) {
        for (const NamedType* type : types)
            if (type == wanted) return true;
        return false;
    }

    // `<A,B>` for the script types that `roots` name, directly or through structs; nothing if there are none.
    std::string subtypeList(const std::vector<Type>& roots, const char* prefix) const {
        TypeSet reached;
        for (const Type& root : roots) reach(root.named, reached);
        std::string list;
        for (const NamedType& type : question.types)
            if (type.isScriptObject() && contains(reached, &type))
                appendToList(list, prefix + type.identifier);
        return list.empty() ? "" : '<' + list + '>';
    }

    void reach(const NamedType* type, TypeSet& reached) const {
        if (contains(reached, type)) return;
        reached.push_back(type);
        if (type->kind != Kind::Struct) return;
        for (const Operator& op : question.operators)
            if (op.owner == type) reach(op.type.named, reached);
    }
};
