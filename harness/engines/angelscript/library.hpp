// The AngelScript headers, however the library was built and installed.
#pragma once

#include <angelscript.h>

#if __has_include(<scriptstdstring.h>)
#include <scriptstdstring.h>
#else
#include <angelscript/scriptstdstring.h>
#endif

#ifdef AS_USE_NAMESPACE
using namespace AngelScript;
#endif
