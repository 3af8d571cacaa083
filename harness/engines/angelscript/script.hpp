// Writes the script that puts a question to the engine. The host functions that it calls are in probe.hpp.
#pragma once

#include "constant.hpp"
#include "spelling.hpp"

struct Script {
    static constexpr const char* entry = "main";

    std::string text;
    int testedLine = 0; // an error on any other line is the adapter's failure, not the engine's answer
};

class ScriptWriter {
public:
    static Script write(const Question& question) {
        ScriptWriter writer(question);
        for (const NamedType& type : question.types) writer.declare(type);
        switch (question.ask) {
        case Question::Ask::Allows:
        case Question::Ask::Convert: writer.conversion(); break;
        case Question::Ask::Overload: writer.overload(); break;
        case Question::Ask::Binary: writer.binary(); break;
        case Question::Ask::Declare: writer.emptyEntry(); break;
        }
        return writer.script;
    }

private:
    using Kind = NamedType::Kind;

    const Question& question;
    const Spelling spelling;
    const std::string result = "result";
    Script script;
    int lineCount = 0;

    explicit ScriptWriter(const Question& subject) : question(subject), spelling(subject) {}

    void line(const std::string& text) {
        script.text += text;
        script.text += '\n';
        ++lineCount;
    }

    void testedLine(const std::string& text) {
        line(text);
        script.testedLine = lineCount;
    }

    void openEntry() { line(std::string("void ") + Script::entry + "() {"); }

    // The engine refuses a module with nothing in it.
    void emptyEntry() {
        openEntry();
        line("}");
    }

    // Without the `@`, a `?` parameter would take the object behind a handle, and fail on null.
    static std::string forHost(const Type& type, const std::string& expression) {
        return type.isHandle ? '@' + expression : expression;
    }

    void callHost(const char* function, size_t id, const Type& type, const std::string& expression) {
        line(function + ('(' + std::to_string(id)) + ", " + forHost(type, expression) + ");");
    }

    void loadVariable(const Type& type, const std::string& name, ValueId value) {
        line(spelling.of(type) + ' ' + name + ';');
        callHost("load", value, type, name);
    }

    void declare(const NamedType& type) {
        if (spelling.isRegistered(type)) return;
        if (type.kind == Kind::Enum) declareEnum(type);
        if (type.kind == Kind::Interface) line("interface " + type.identifier + inheritance(type) + " {}");
        if (type.kind == Kind::Class) declareClass(type);
    }

    void declareEnum(const NamedType& type) {
        std::string members;
        for (size_t index = 0; index < type.members.size(); ++index)
            appendToList(members,
                         NamedType::memberIdentifier(index) + " = " + type.bits->format(type.members[index]));
        line("enum " + type.identifier + " {" + members + '}');
    }

    static std::string inheritance(const NamedType& type) {
        std::string parents = type.base ? type.base->identifier : "";
        for (const NamedType* parent : type.interfaces) appendToList(parents, parent->identifier);
        return parents.empty() ? "" : " : " + parents;
    }

    void declareClass(const NamedType& type) {
        line((type.isSealed ? "final class " : "class ") + type.identifier + inheritance(type) + " {");
        if (!type.base) line("int identity = " + std::to_string(Question::noValue) + ';');
        // Variables need a default constructor, and declaring any other would take the automatic one away.
        line(type.identifier + "() {}");
        for (size_t index = 0; index < question.operators.size(); ++index)
            if (question.operators[index].owner == &type) declareOperator(index);
        line("}");
    }

    void declareOperator(size_t index) {
        const Operator& op = question.operators[index];
        if (op.isConstructor()) {
            line(op.owner->identifier + '(' + spelling.of(op.type) + " argument)" + op.qualifier() + " {");
            callHost("enter", index, op.type, "argument");
            line("identity = " + std::to_string(op.returns) + "; }");
        } else {
            line(spelling.methodSignature(op) + " { enter(" + std::to_string(index) + ");");
            loadVariable(op.type, "returned", op.returns);
            line("return returned; }");
        }
    }

    // Writes what the operand needs, and returns the expression that stands for it.
    std::string operand(size_t index) {
        const Operand& source = question.operands[index];
        if (source.type.named->kind == Kind::Null) return "null";
        if (source.isConstant) return constantExpression(question.values[source.value]);
        const std::string name = "operand" + std::to_string(index);
        loadVariable(source.type, name, source.value);
        return name;
    }

    // The same, for an operand that will be evaluated: the host first sees whether it is what was asked for.
    std::string checkedOperand(size_t index) {
        const std::string expression = operand(index);
        callHost("check", index, question.operands[index].type, expression);
        return expression;
    }

    std::string report(const std::string& expression) const {
        return "report(" + forHost(question.target, expression) + ");";
    }

    void conversion() {
        if (question.mode == Question::Mode::Condition) return condition();
        switch (question.site) {
        case Question::Site::Assignment: return initialisation();
        case Question::Site::Argument: return argument();
        case Question::Site::Return: return returnValue();
        }
    }

    void condition() {
        openEntry();
        testedLine("if (" + checkedOperand(0) + ')');
        line("report(true); else report(false); }");
    }

    std::string withCast(const std::string& source) const {
        const Type& target = question.target;
        if (question.mode == Question::Mode::Implicit) return source;
        if (question.mode == Question::Mode::ValueCast)
            return spelling.name(*target.named) + '(' + source + ')';
        // The space keeps a template's `>` from making a shift operator.
        return "cast<" + spelling.of(Type{target.named, target.isConst}) + " >(" + source + ')';
    }

    void initialisation() {
        const std::string variable = spelling.of(question.target) + ' ' + result;
        // A target that no variable can have must fail here, where it is not taken for a refusal.
        line("void declareTarget() { " + variable + "; }");
        openEntry();
        testedLine(variable + " = " + withCast(checkedOperand(0)) + ';');
        line(report(result) + " }");
    }

    void argument() {
        // Only a host function can take `?&in`, and `report` is one that does.
        const bool takesAny = question.target.named->kind == Kind::Any;
        if (!takesAny)
            line("void take(" + spelling.of(question.target) + ' ' + result + ") { " + report(result) + " }");
        openEntry();
        testedLine((takesAny ? "report(" : "take(") + checkedOperand(0) + ");");
        line("}");
    }

    void returnValue() {
        line(spelling.of(question.target) + " give() {");
        testedLine("return " + checkedOperand(0) + ';');
        line("}");
        openEntry();
        line(report("give()") + " }");
    }

    void overload() {
        for (size_t index = 0; index < question.candidates.size(); ++index) {
            if (spelling.isRegistered(question.candidates[index])) continue;
            line(spelling.candidateSignature(index));
            line("{ return " + Spelling::candidateMark(index) + "(0); }");
        }
        openEntry();
        std::string callee = Spelling::candidateFunction;
        if (spelling.candidatesAreMethods()) {
            line(spelling.candidateHolderName() + "@ holder;");
            callee = "holder." + callee;
        }
        std::string arguments;
        for (size_t index = 0; index < question.operands.size(); ++index)
            appendToList(arguments, operand(index));
        testedLine("auto " + result + " = " + callee + '(' + arguments + ");");
        line("}");
    }

    void binary() {
        openEntry();
        const std::string left = checkedOperand(0);
        const std::string right = checkedOperand(1);
        testedLine("report(" + left + ' ' + question.binaryOperator + ' ' + right + ");");
        line("}");
    }
};
