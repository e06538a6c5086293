//! The manual keeps up with the declarations.

use std::fs;
use std::path::Path;

use evodoku_solver::{Algorithm, Domain};

#[test]
fn the_manual_names_every_algorithm_parameter_and_choice() {
    let docs = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../docs");
    let page = |name: &str| fs::read_to_string(docs.join(format!("{name}.md")));
    let overview = page("algorithms").unwrap();
    for algorithm in Algorithm::all() {
        let id = algorithm.id;
        assert!(overview.contains(&format!("`{id}`")), "{id} is not listed");
        // An algorithm may have a page of its own.
        let text = page(id).unwrap_or_else(|_| overview.clone());
        for parameter in algorithm.parameters {
            let choices = match parameter.domain {
                Domain::Choice(words) => words,
                _ => &[],
            };
            for word in choices.iter().chain([&parameter.name]) {
                assert!(text.contains(&format!("`{word}`")), "{id} lacks `{word}`");
            }
        }
    }
}
