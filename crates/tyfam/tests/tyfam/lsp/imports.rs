//! Diagnostics, definitions and references across modules.

use std::fs;

use serde_json::json;

use super::project::Project;

const MAIN: &str = "import Lib.Util\nmain = print (not flag)\n";
const UTIL: &str = "module Lib.Util (flag) where\nimport Base\nflag = base\n";
const BASE: &str = "A literate file.\n\n> module Base where\n> base = True\n";
const FILES: [(&str, &str); 3] = [("Main.tf", MAIN), ("Lib/Util.hs", UTIL), ("Base.lhs", BASE)];
const NONE: [&str; 0] = [];

#[test]
fn an_unsaved_buffer_comes_before_the_disk() {
    let mut project = Project::new(&FILES);
    project.open("Main.tf");
    assert_eq!(project.problems(), NONE);
    project.open("Base.lhs");
    project.change("Base.lhs", &BASE.replace("True", "'c'"));
    assert_eq!(project.problems(), ["Main.tf:2 mismatch"]);
    let hover = project.at("hover", "Main.tf", "|flag", json!({})).unwrap();
    assert_eq!(hover["contents"]["value"], "flag :: Char");
    project.tell("didClose", "Base.lhs");
    assert_eq!(project.problems(), NONE);
}

#[test]
fn an_error_in_an_import_that_is_not_open_is_shown_there_and_at_the_import() {
    let broken = BASE.replace("True", "not 'c'");
    let mut project = Project::new(&[FILES[0], FILES[1], ("Base.lhs", &broken)]);
    project.open("Main.tf");
    assert_eq!(project.problems(), ["Base.lhs:4 mismatch", "Main.tf:1 import"]);
    assert!(project.message("Main.tf").contains("Base.lhs:4:14: "));
    project.open("Base.lhs");
    assert_eq!(project.problems(), ["Base.lhs:4 mismatch"]);
    project.tell("didClose", "Base.lhs");
    assert_eq!(project.problems(), ["Base.lhs:4 mismatch", "Main.tf:1 import"]);
    project.tell("didClose", "Main.tf");
    assert_eq!(project.problems(), NONE);
}

#[test]
fn a_file_that_comes_goes_or_is_written_refreshes_its_importers() {
    let mut project = Project::new(&[("Main.tf", "import Base\nx = not base")]);
    let (path, uri) = (project.folder.path().join("Base.hs"), project.uri("Base.hs"));
    let watched = |project: &mut Project, change: u8| {
        let changes = json!({"changes": [{"uri": uri, "type": change}]});
        project.client.notify("workspace/didChangeWatchedFiles", changes);
        project.problems()
    };
    project.open("Main.tf");
    assert_eq!(project.problems(), ["Main.tf:1 import"]);
    fs::write(&path, "module Base where base = 'c'").unwrap();
    assert_eq!(watched(&mut project, 1), ["Main.tf:2 mismatch"]);
    fs::write(&path, "module Base where base = True").unwrap();
    project.tell("didSave", "Main.tf");
    assert_eq!(project.problems(), NONE);
    fs::remove_file(&path).unwrap();
    assert_eq!(watched(&mut project, 3), ["Main.tf:1 import"]);

    project.texts.insert("Base.hs".into(), "module Bas where base = True".into());
    project.open("Base.hs");
    assert_eq!(project.problems(), ["Main.tf:1 import"]);
    project.change("Base.hs", "module Base where base = True");
    assert_eq!(project.problems(), NONE, "it was never saved");
}

#[test]
fn folders_and_extensions_come_from_the_command_line_or_from_initialize() {
    let files = [("app/Main.hs", "import Base\nx = if | base -> ()"), ("my src/Base.lhs", BASE)];
    let problems = |arguments: &[&str], options| {
        let mut project =
            Project::with(&files, arguments, json!({"initializationOptions": options}));
        project.open("app/Main.hs");
        project.problems()
    };
    assert_eq!(problems(&[], json!(null)), ["app/Main.hs:1 import", "app/Main.hs:2 extension"]);
    let given = ["app/Main.hs:2 incomplete"];
    assert_eq!(problems(&["-i", "my src", "-XMultiWayIf"], json!({})), given);
    let options = json!({"importFolders": ["my src"], "extensions": ["MultiWayIf"]});
    assert_eq!(problems(&[], options), given);
}

#[test]
fn definitions_and_references_cross_modules() {
    let other = "import qualified Lib.Util as U (flag)\nx = U.flag where flag = ()\n";
    let mut project = Project::new(&[FILES[0], FILES[1], FILES[2], ("An other.hs", other)]);
    project.open("Lib/Util.hs");
    let mut definition = |place| {
        let location = project.at("definition", "Lib/Util.hs", place, json!({})).unwrap();
        project.place(&location)
    };
    assert_eq!(definition("= |base"), "Base.lhs:4:3");
    assert_eq!(definition("import B|ase"), "Base.lhs:1:1");
    assert_eq!(definition("(|flag"), "Lib/Util.hs:3:1");
    let mut references = |with_binder: bool| {
        let params = json!({"context": {"includeDeclaration": with_binder}});
        let all = project.at("references", "Lib/Util.hs", "(|flag", params).unwrap();
        let mut all: Vec<_> = all.as_array().unwrap().iter().map(|it| project.place(it)).collect();
        all.sort();
        all.join(" ")
    };
    let others = "An other.hs:1:33 An other.hs:2:7 Lib/Util.hs:1:18";
    assert_eq!(references(false), format!("{others} Main.tf:2:19"));
    assert_eq!(references(true), format!("{others} Lib/Util.hs:3:1 Main.tf:2:19"));
}
