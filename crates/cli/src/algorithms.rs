//! `evodoku algorithms`

use evodoku_solver::{Algorithm, Parameter, Settings};
use serde_json::json;

use crate::exit::{Exit, Failure};
use crate::output::Output;

#[derive(clap::Args)]
pub struct Arguments {
    /// The one algorithm to describe [default: all]
    #[arg(value_name = "ID")]
    algorithm: Option<Settings>,
}

pub fn run(arguments: &Arguments, output: &mut Output) -> Result<Exit, Failure> {
    let chosen = arguments.algorithm.as_ref().map(Settings::algorithm);
    let is_wanted = |algorithm: &&&Algorithm| chosen.is_none_or(|chosen| chosen == **algorithm);
    for algorithm in Algorithm::all().iter().filter(is_wanted) {
        if output.json {
            output.record(&record(algorithm))?;
        } else {
            describe(algorithm, output)?;
        }
    }
    Ok(Exit::Success)
}

fn describe(algorithm: &Algorithm, output: &mut Output) -> Result<(), Failure> {
    let Algorithm {
        id,
        name,
        description,
        source,
        ..
    } = algorithm;
    output.line(format_args!(
        "{id}: {name}\n  {description}\n  Source: {source}"
    ))?;
    for Parameter {
        name,
        domain,
        default,
        help,
        ..
    } in algorithm.parameters
    {
        output.line(format_args!(
            "  --set {name}={default}  ({domain})\n      {help}"
        ))?;
    }
    output.line("")
}

fn record(algorithm: &Algorithm) -> serde_json::Value {
    let setting = |parameter: &Parameter| {
        json!({
            "name": parameter.name,
            "range": parameter.domain.to_string(),
            "default": parameter.default.to_string(),
            "help": parameter.help,
        })
    };
    json!({
        "id": algorithm.id,
        "name": algorithm.name,
        "description": algorithm.description,
        "source": algorithm.source,
        "revision": algorithm.revision,
        "settings": algorithm.parameters.iter().map(setting).collect::<Vec<_>>(),
    })
}
