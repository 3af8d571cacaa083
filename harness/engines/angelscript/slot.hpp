// Moves values between a question and the engine's memory, bit for bit.
#pragma once

#include "library.hpp"
#include "question.hpp"

// A variable, an argument or a return value of the running script.
class Slot {
public:
    Slot(const Question& subject, asIScriptEngine* owner, int engineTypeId, void* location)
        : question(subject), engine(owner), typeId(engineTypeId), address(location) {}

    bool isHandle() const { return typeId & asTYPEID_OBJHANDLE; }

    // The instance of a script class that is held or referred to, if any.
    asIScriptObject* object() const {
        if (!(typeId & asTYPEID_SCRIPTOBJECT)) return nullptr;
        return static_cast<asIScriptObject*>(isHandle() ? *static_cast<void**>(address) : address);
    }

    // A struct is nothing but its identity; a class has it as its first property.
    ValueId& identity() const {
        return *static_cast<ValueId*>(object() ? object()->GetAddressOfProperty(0) : address);
    }

    Value read() const {
        if (typeId == asTYPEID_VOID || (isHandle() && !object())) return {};
        Value value;
        value.type = &typeOf(object() ? object()->GetTypeId() : typeId);
        if (value.type->bits) value.bits = value.type->bits->read(address);
        else if (value.type->kind == NamedType::Kind::String) value.text = text();
        else value.text = label();
        return value;
    }

    // A handle must be null beforehand, and anything else already constructed.
    void write(ValueId id) const {
        const Value& value = question.values.at(id);
        if (isHandle()) {
            if (value.isNull()) return;
            *static_cast<void**>(address) = instantiate(*value.type);
        } else if (value.isNull() || !isCompatible(*value.type)) {
            refuse(value.json());
        }
        if (value.type->bits) value.type->bits->write(address, value.bits);
        else if (value.type->kind == NamedType::Kind::String) text() = value.text;
        else identity() = id;
    }

private:
    const Question& question;
    asIScriptEngine* engine;
    int typeId;
    void* address;

    std::string& text() const { return *static_cast<std::string*>(address); }

    [[noreturn]] void refuse(const std::string& what) const {
        throw std::runtime_error("`" + typeOf(typeId).name + "` cannot hold " + what);
    }

    const NamedType& typeOf(int id) const {
        const asITypeInfo* info = engine->GetTypeInfoById(id);
        const std::string identifier = info ? info->GetName() : engine->GetTypeDeclaration(id);
        for (const NamedType& type : question.types)
            if (type.identifier == identifier) return type;
        throw std::runtime_error("the engine produced the unknown type " + identifier);
    }

    // An engine that loses an object yields garbage here, which is an answer like any other.
    std::string label() const {
        const size_t id = static_cast<size_t>(identity());
        return id < question.values.size() ? question.values[id].text : "corrupt";
    }

    asITypeInfo* scriptType(const NamedType& type) const {
        return engine->GetModuleByIndex(0)->GetTypeInfoByName(type.identifier.c_str());
    }

    bool isCompatible(const NamedType& type) const {
        if (type.kind != NamedType::Kind::Class) return &type == &typeOf(typeId);
        const asITypeInfo* declared = engine->GetTypeInfoById(typeId);
        const asITypeInfo* actual = scriptType(type);
        return declared && (actual->DerivesFrom(declared) || actual->Implements(declared));
    }

    void* instantiate(const NamedType& type) const {
        const bool possible = type.kind == NamedType::Kind::Class && isCompatible(type);
        void* instance = possible ? engine->CreateScriptObject(scriptType(type)) : nullptr;
        if (!instance) refuse("an instance of `" + type.name + '`');
        return instance;
    }
};
