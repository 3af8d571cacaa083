// An engine for a single question. Making one is cheap, and nothing can carry over to the next answer.
#pragma once

#include <stdexcept>
#include <string>
#include <vector>

#include "library.hpp"

struct Message {
    int line;
    std::string text;
};

class Engine {
public:
    std::vector<Message> errors;
    std::vector<Message> warnings;

    Engine() : engine(asCreateScriptEngine()) {
        if (!engine) throw std::runtime_error("the AngelScript library does not match its header");
        engine->SetMessageCallback(asFUNCTION(collect), this, asCALL_CDECL);
    }

    Engine(const Engine&) = delete;
    Engine& operator=(const Engine&) = delete;

    ~Engine() {
        if (context) context->Release();
        engine->ShutDownAndRelease();
    }

    asIScriptEngine* operator->() const { return engine; }

    // Takes the status of a step that sets the question up.
    void require(int status) const {
        if (status >= 0) return;
        throw std::runtime_error("the engine refuses the set-up: " +
                                 (errors.empty() ? "error " + std::to_string(status) : errors.front().text));
    }

    void addStrings() { RegisterStdString(engine); }

    // Null if the script does not compile.
    asIScriptModule* build(const std::string& script) {
        asIScriptModule* module = engine->GetModule("question", asGM_ALWAYS_CREATE);
        require(module->AddScriptSection("question", script.data(), script.size()));
        const int status = module->Build();
        if (errors.empty()) require(status);
        return status >= 0 ? module : nullptr;
    }

    // The text of the exception that ended the function, or null if it returned.
    const char* run(asIScriptFunction* function) {
        context = engine->CreateContext();
        require(context->Prepare(function));
        const int outcome = context->Execute();
        require(outcome);
        return outcome == asEXECUTION_EXCEPTION ? context->GetExceptionString() : nullptr;
    }

private:
    asIScriptEngine* engine;
    asIScriptContext* context = nullptr;

    static void collect(const asSMessageInfo* message, void* receiver) {
        Engine& self = *static_cast<Engine*>(receiver);
        if (message->type == asMSGTYPE_ERROR) self.errors.push_back({message->row, message->message});
        if (message->type == asMSGTYPE_WARNING) self.warnings.push_back({message->row, message->message});
    }
};
