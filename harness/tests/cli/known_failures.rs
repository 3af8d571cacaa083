//! The list of known failures.

use crate::support::{Ran, Sandbox};

const RUN: &str = "run three.yaml --known-failures known.txt";

#[test]
fn a_written_list_makes_the_run_pass_until_something_else_fails() {
    let sandbox = Sandbox::new();
    sandbox
        .run(&format!("{RUN} -- unruly-plugin wrong=222"))
        .exits(2)
        .complains(&["does not exist", "--update-known-failures"]);
    sandbox.run(&format!("{RUN} --update-known-failures -- unruly-plugin wrong=222 crash=333")).exits(0);
    assert!(sandbox.read("known.txt").ends_with("\nsecond\nthird\n"));
    sandbox
        .run(&format!("{RUN} -- unruly-plugin wrong=222 crash=333"))
        .exits(0)
        .prints(&["1 passed, 0 failed, 2 known"]);
    sandbox.run(&format!("{RUN} -- unruly-plugin wrong")).exits(1).prints(&["failed first"]);
}

#[test]
fn an_outdated_entry_fails_the_run_and_the_printed_command_repairs_it() {
    let sandbox = Sandbox::new();
    sandbox.write("known.txt", "# mine\nsecond  # still broken\nthird\nfrist\n");
    let ran = sandbox.run(&format!("{RUN} -- unruly-plugin wrong=222")).exits(1);
    let ran = ran.prints(&[
        "known.txt:3: `third` is listed but no longer fails",
        "known.txt:4: `frist` matches no case; did you mean `first`?",
    ]);
    let repair = shlex::split(ran.stderr.lines().last().unwrap()).unwrap();
    Ran::of(sandbox.command(&repair[0]).args(&repair[1..])).exits(0);
    assert_eq!(sandbox.read("known.txt"), "# mine\nsecond  # still broken\n");
    sandbox.run(&format!("{RUN} -- unruly-plugin wrong=222")).exits(0);
}

#[test]
fn a_filtered_run_leaves_the_other_entries_alone() {
    let sandbox = Sandbox::new();
    sandbox.write("known.txt", "*d\n");
    sandbox.run(&format!("{RUN} --case first -- unruly-plugin")).exits(0);
    sandbox.run(&format!("{RUN} --case second --update-known-failures -- unruly-plugin")).exits(0);
    assert_eq!(sandbox.read("known.txt"), "third\n");
}

#[test]
fn a_run_that_breaks_off_does_not_touch_the_list() {
    let sandbox = Sandbox::new();
    sandbox.write("known.txt", "second\n");
    sandbox.run(&format!("{RUN} --update-known-failures -- unruly-plugin one-short")).exits(2);
    assert_eq!(sandbox.read("known.txt"), "second\n");
}
