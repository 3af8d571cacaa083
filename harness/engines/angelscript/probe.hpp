// The host functions through which a running script gets its values and shows what happened to them.
#pragma once

#include "engine.hpp"
#include "slot.hpp"

class Probe {
public:
    std::string result; // JSON; empty until the script reports
    std::string via;    // JSON; empty unless an operator ran
    std::string fault;  // why the question could not be set up
    bool operatorThrew = false;

    explicit Probe(const Question& subject) : question(subject) {}

    void attach(Engine& engine) {
        engine->SetUserData(this);
        const auto offer = [&engine](const char* signature, const asSFuncPtr& function) {
            engine.require(engine->RegisterGlobalFunction(signature, function, asCALL_GENERIC));
        };
        offer("void load(int value, ?&out)", callback<&Probe::load>());
        offer("void check(int operand, const ?&in)", callback<&Probe::check>());
        offer("void report(const ?&in)", callback<&Probe::report>());
        if (question.operators.empty()) return;
        offer("void enter(int op)", callback<&Probe::enterScriptOperator>());
        offer("void enter(int op, const ?&in)", callback<&Probe::enterScriptOperator>());
    }

    // Whether the script got as far as what the question is about.
    bool isSetUp() const { return fault.empty() && checkedOperands == question.operands.size(); }

    // The body of a struct's operators, which are registered with their `Operator` as auxiliary pointer.
    static asSFuncPtr structOperator() { return callback<&Probe::runStructOperator>(); }

private:
    const Question& question;
    size_t checkedOperands = 0;
    const asIScriptObject* sourceObject = nullptr;

    // C++ exceptions must not unwind through the engine.
    template <void (Probe::*body)(asIScriptGeneric&)> static void guarded(asIScriptGeneric* call) {
        Probe& self = *static_cast<Probe*>(call->GetEngine()->GetUserData());
        try {
            (self.*body)(*call);
        } catch (const std::exception& error) {
            self.fault = error.what();
            asGetActiveContext()->SetException(error.what());
        }
    }

    template <void (Probe::*body)(asIScriptGeneric&)> static asSFuncPtr callback() {
        return asFunctionPtr(guarded<body>);
    }

    Slot lastArgument(asIScriptGeneric& call) const {
        const asUINT index = call.GetArgCount() - 1;
        asDWORD modifiers = 0;
        const int typeId = call.GetArgTypeId(index, &modifiers);
        void* address = (modifiers & asTM_INOUTREF) ? call.GetArgAddress(index) : call.GetAddressOfArg(index);
        return Slot(question, call.GetEngine(), typeId, address);
    }

    void load(asIScriptGeneric& call) { lastArgument(call).write(static_cast<ValueId>(call.GetArgDWord(0))); }

    void check(asIScriptGeneric& call) {
        const Slot operand = lastArgument(call);
        const Value actual = operand.read();
        const Value& wanted = question.values[question.operands[call.GetArgDWord(0)].value];
        if (!actual.sameAs(wanted))
            throw std::runtime_error("the source came out as " + actual.json() + ", not " + wanted.json());
        sourceObject = operand.object();
        via.clear();
        ++checkedOperands;
    }

    void report(asIScriptGeneric& call) {
        const Slot slot = lastArgument(call);
        Value value = slot.read();
        if (isDisguisedCopy(slot)) value.text = "copy of " + value.text;
        result = value.json();
    }

    // A label survives copying, so only the address shows that a handle has lost the source object.
    // A value cast is meant to make a new one.
    bool isDisguisedCopy(const Slot& slot) const {
        return question.mode != Question::Mode::ValueCast && slot.isHandle() && slot.object() &&
               slot.object() != sourceObject && slot.identity() == question.operands[0].value;
    }

    void enter(const Operator& op, asIScriptGeneric& call) {
        JsonObject record;
        record.addText("operator", op.label);
        if (op.isConstructor()) record.add("argument", lastArgument(call).read().json());
        via = record.json();
        if (!op.throws) return;
        operatorThrew = true;
        asGetActiveContext()->SetException("thrown by an operator");
    }

    void enterScriptOperator(asIScriptGeneric& call) { enter(question.operators[call.GetArgDWord(0)], call); }

    void runStructOperator(asIScriptGeneric& call) {
        const Operator& op = *static_cast<const Operator*>(call.GetAuxiliary());
        enter(op, call);
        if (op.isConstructor()) {
            *static_cast<ValueId*>(call.GetObject()) = op.returns;
            // A handle passed by value belongs to the function that receives it.
            asIScriptObject* argument = lastArgument(call).object();
            if (argument && op.type.isHandle && !op.type.isReference) argument->Release();
        } else if (!op.throws) {
            void* location = call.GetAddressOfReturnLocation();
            if (op.type.named->kind == NamedType::Kind::String) new (location) std::string;
            Slot(question, call.GetEngine(), call.GetReturnTypeId(), location).write(op.returns);
        }
    }
};
