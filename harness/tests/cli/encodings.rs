//! Files as people save them.

use crate::support::{Sandbox, THREE_CASES};

fn as_people_save_it(text: &str) -> Vec<Vec<u8>> {
    let windows = format!("\u{FEFF}{}", text.replace('\n', "\r\n"));
    vec![
        format!("\u{FEFF}{text}").into(),
        text.replace('\n', "\r\n").into(),
        text.replace('\n', "\n\n  \n").into(),
        text.trim_end().into(),
        windows.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        windows.encode_utf16().flat_map(u16::to_be_bytes).collect(),
    ]
}

#[test]
fn a_case_file_means_the_same_in_any_form() {
    let sandbox = Sandbox::new();
    let text = format!(
        "{THREE_CASES}  - {{id: é, ask: convert, mode: implicit, value: {{string: né 😀}}, to: object, expect: same}}\n"
    );
    sandbox.write("cases.yaml", &text);
    let plain = sandbox.run("export cases.yaml").exits(0).prints(&["né 😀"]).stdout;
    for form in as_people_save_it(&text) {
        sandbox.write("cases.yaml", form);
        assert_eq!(sandbox.run("export cases.yaml").exits(0).stdout, plain);
    }
}

#[test]
fn so_does_a_recording() {
    let sandbox = Sandbox::new();
    sandbox.run("run three.yaml --record tape.jsonl -- unruly-plugin wrong=222").exits(1);
    let plain = sandbox.run("judge tape.jsonl --format jsonl").exits(1).stdout;
    for form in as_people_save_it(&sandbox.read("tape.jsonl")) {
        assert_eq!(sandbox.run_with_input("judge - --format jsonl", form).exits(1).stdout, plain);
    }
}

#[test]
fn so_does_a_list_of_known_failures() {
    let sandbox = Sandbox::new();
    for form in as_people_save_it("second\nthird # not done yet\n") {
        sandbox.write("known.txt", form);
        sandbox
            .run("run three.yaml --known-failures known.txt -- unruly-plugin wrong=checked")
            .exits(0)
            .prints(&["2 known"]);
    }
}

#[test]
fn a_plugin_may_write_as_windows_does() {
    Sandbox::new().run("run three.yaml -- unruly-plugin windows").exits(0).prints(&["3 passed"]);
}

#[test]
fn an_encoding_that_cannot_be_told_is_refused() {
    let sandbox = Sandbox::new();
    sandbox.write("latin.yaml", [THREE_CASES.as_bytes(), b"# caf\xE9\n"].concat());
    sandbox.run("run latin.yaml").exits(2).complains(&["latin.yaml:6: this is not UTF-8"]);
    sandbox.write("wide.yaml", THREE_CASES.encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<u8>>());
    sandbox.run("run wide.yaml").exits(2).complains(&["UTF-16 without a byte-order mark"]);
}

#[test]
fn a_scalar_keeps_its_text() {
    let sandbox = Sandbox::new();
    let values = "[{string: no}, {string: null}, {string: 1.10}, {decimal: 1.10}, {ulong: 18446744073709551615}, {float: 1.00000005960464477539062500000001}]";
    sandbox.write("cases.yaml", format!("cases: [{{id: a, ask: convert, mode: implicit, each: {{value: {values}}}, to: object, expect: same}}]\ndialect: csharp"));
    let exported = sandbox.run("export cases.yaml").exits(0).json_lines();
    let texts: Vec<_> = exported
        .iter()
        .map(|case| case["question"]["value"].as_object().unwrap().values().next().unwrap())
        .collect();
    assert_eq!(texts, ["no", "null", "1.10", "1.10", "18446744073709551615", "1.0000001"]);
}
