//! The plug-in whose command is in `CASTCHECK_PLUGIN`, against the reference and the laws.

#![no_main]

use std::sync::{LazyLock, Mutex};
use std::time::Duration;

use castcheck::Plugin;

static PLUGIN: LazyLock<Mutex<Plugin>> = LazyLock::new(|| {
    let command = std::env::var("CASTCHECK_PLUGIN")
        .unwrap_or_else(|_| give_up("set CASTCHECK_PLUGIN to a plug-in's command"));
    let plugin = Plugin::start(["sh", "-c", &format!("exec {command}")], Duration::from_secs(10));
    Mutex::new(plugin.unwrap_or_else(|error| give_up(error)))
});

/// A panic would be saved as a crashing input.
fn give_up(cause: impl std::fmt::Display) -> ! {
    eprintln!("error: {cause}");
    std::process::exit(2)
}

libfuzzer_sys::fuzz_target!(init: LazyLock::force(&PLUGIN), |bytes: &[u8]| {
    castcheck::fuzzing::differential(&mut *PLUGIN.lock().unwrap(), bytes);
});
