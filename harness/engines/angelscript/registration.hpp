// Registers the parts of a question that a script cannot declare. See spelling.hpp for the templates.
#pragma once

#include "probe.hpp"
#include "spelling.hpp"

class Registration {
public:
    static void apply(const Question& question, Engine& engine) {
        Registration registration(question, engine);
        // The add-on costs more to register than most questions cost to answer.
        if (question.mentions(Kind::String)) engine.addStrings();
        for (const NamedType& type : question.types) {
            if (!registration.spelling.isRegistered(type)) continue;
            if (type.kind == Kind::Enum) registration.addEnum(type);
            else registration.addStruct(type);
        }
        for (const Operator& op : question.operators)
            if (op.owner->kind == Kind::Struct) registration.addOperator(op);
        registration.addCandidates();
    }

private:
    using Kind = NamedType::Kind;

    const Question& question;
    const Spelling spelling;
    Engine& engine;

    Registration(const Question& subject, Engine& target)
        : question(subject), spelling(subject), engine(target) {}

    static void doNothing(asIScriptGeneric*) {}

    static void constructStruct(asIScriptGeneric* call) {
        *static_cast<ValueId*>(call->GetObject()) = Question::noValue;
    }

    static void assignStruct(asIScriptGeneric* call) {
        *static_cast<ValueId*>(call->GetObject()) = *static_cast<const ValueId*>(call->GetArgAddress(0));
        call->SetReturnAddress(call->GetObject());
    }

    static void requireNameable(const Type& type) {
        if (type.named->isScriptObject() && !type.isHandle && !type.isReference)
            throw std::runtime_error("a script class by value cannot appear in a struct's operator, "
                                     "or in overloads that have `?&in` beside a script type");
    }

    bool isTemplate(const NamedType& type) const { return spelling.name(type) != type.identifier; }

    void addEnum(const NamedType& type) {
        const char* const name = type.identifier.c_str();
        engine.require(engine->RegisterEnum(name));
        for (size_t index = 0; index < type.members.size(); ++index)
            engine.require(engine->RegisterEnumValue(name, NamedType::memberIdentifier(index).c_str(),
                                                     static_cast<int>(type.members[index])));
    }

    // Like a script class, a struct has a default constructor and assignment, and no copy constructor.
    void addStruct(const NamedType& type) {
        const std::string name = spelling.name(type);
        asDWORD flags = asOBJ_VALUE;
        if (isTemplate(type)) flags |= asOBJ_TEMPLATE;
        const std::string declaration = spelling.name(type, "class ");
        engine.require(engine->RegisterObjectType(declaration.c_str(), sizeof(ValueId), flags));
        addConstructor(type, nullptr);
        engine.require(engine->RegisterObjectBehaviour(name.c_str(), asBEHAVE_DESTRUCT, "void f()",
                                                       asFUNCTION(doNothing), asCALL_GENERIC));
        addMethod(name, name + "& opAssign(const " + name + "&in)", asFUNCTION(assignStruct));
    }

    // Without an operator, it is the default constructor.
    void addConstructor(const NamedType& type, const Operator* op) {
        std::string parameters = isTemplate(type) ? "int&in" : ""; // the engine passes the instance's type
        if (op) appendToList(parameters, spelling.of(op->type));
        const std::string signature = "void f(" + parameters + ')' + (op ? op->qualifier() : "");
        const asSFuncPtr body = op ? Probe::structOperator() : asFUNCTION(constructStruct);
        engine.require(engine->RegisterObjectBehaviour(spelling.name(type).c_str(), asBEHAVE_CONSTRUCT,
                                                       signature.c_str(), body, asCALL_GENERIC,
                                                       const_cast<Operator*>(op)));
    }

    void addMethod(const std::string& owner, const std::string& signature, const asSFuncPtr& body,
                   const Operator* op = nullptr) {
        engine.require(engine->RegisterObjectMethod(owner.c_str(), signature.c_str(), body, asCALL_GENERIC,
                                                    const_cast<Operator*>(op)));
    }

    void addOperator(const Operator& op) {
        requireNameable(op.type);
        if (op.isConstructor()) addConstructor(*op.owner, &op);
        else addMethod(spelling.name(*op.owner), spelling.methodSignature(op), Probe::structOperator(), &op);
    }

    // Calls to candidates are compiled but never run, so they need no bodies, and their holder no instance.
    void addCandidates() {
        const bool asMethods = spelling.candidatesAreMethods();
        if (asMethods)
            engine.require(engine->RegisterObjectType(spelling.candidateHolderName("class ").c_str(), 0,
                                                      asOBJ_REF | asOBJ_NOCOUNT | asOBJ_TEMPLATE));
        for (size_t index = 0; index < question.candidates.size(); ++index) {
            engine.require(engine->RegisterEnum(Spelling::candidateMark(index).c_str()));
            if (!spelling.isRegistered(question.candidates[index])) continue;
            for (const Type& parameter : question.candidates[index]) requireNameable(parameter);
            const std::string signature = spelling.candidateSignature(index);
            const asSFuncPtr body = asFUNCTION(doNothing);
            if (asMethods) addMethod(spelling.candidateHolderName(), signature, body);
            else engine.require(engine->RegisterGlobalFunction(signature.c_str(), body, asCALL_GENERIC));
        }
    }
};
