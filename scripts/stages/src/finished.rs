//! The module as it is sent, after wasm-bindgen and wasm-opt.

use crate::{Fallible, linked::Unneeded, module::Module, reached};
use std::collections::HashMap;
use wasmparser::{BinaryReader, FunctionBody, Operator};

/// Where it starts and ends in the file. The module stays valid if it is filled with zeros.
type Hole = (usize, usize);

pub struct Finished {
    module: Module,
    /// The functions that each function names.
    callees: HashMap<u32, Vec<u32>>,
}

impl Finished {
    pub fn read(file: &[u8]) -> Fallible<Self> {
        let module = Module::read(file)?;
        let mut callees = HashMap::new();
        for (&function, body) in &module.bodies {
            callees.insert(function, callees_in(&file[body.clone()])?);
        }
        Ok(Self { module, callees })
    }

    /// Without the linker's notes, which the later tools leave at its end.
    pub fn length(&self) -> usize {
        let notes_start = self.module.notes.get("linking").map_or(usize::MAX, |notes| notes.start);
        let ends = self.module.sections.iter().map(|section| section.end);
        ends.filter(|&end| end < notes_start).max().unwrap_or_default()
    }

    /// In their order in the file.
    pub fn holes(&self, unneeded: &Unneeded) -> Vec<Hole> {
        let mut holes = [self.holes_in_code(unneeded), self.holes_in_data(unneeded)].concat();
        holes.sort_unstable();
        holes
    }

    fn holes_in_code(&self, unneeded: &Unneeded) -> Vec<Hole> {
        let mut roots = self.module.entries.clone();
        let needed_slots = self.module.table.iter().filter(|(slot, _)| !unneeded.slots.contains(slot));
        roots.extend(needed_slots.map(|(_, function)| function));
        let needed = reached(roots, |function| self.callees.get(&function).cloned().unwrap_or_default());
        let bodies = self.module.bodies.iter().filter(|(function, _)| !needed.contains(function));
        // A zero declares no locals, each further zero is the instruction that traps, and the last byte ends the body.
        bodies.map(|(_, body)| (body.start, body.end - 1)).collect()
    }

    fn holes_in_data(&self, unneeded: &Unneeded) -> Vec<Hole> {
        let mut holes: Vec<Hole> = Vec::new();
        for segment in &self.module.segments {
            let bytes = (segment.address..).zip(segment.in_file.clone());
            for (_, place) in bytes.filter(|(address, _)| unneeded.addresses.contains(address)) {
                match holes.last_mut() {
                    Some((_, end)) if *end == place => *end += 1,
                    _ => holes.push((place, place + 1)),
                }
            }
        }
        holes
    }
}

fn callees_in(body: &[u8]) -> Fallible<Vec<u32>> {
    let mut callees = Vec::new();
    for operator in FunctionBody::new(BinaryReader::new(body, 0)).get_operators_reader()? {
        if let Operator::Call { function_index }
        | Operator::ReturnCall { function_index }
        | Operator::RefFunc { function_index } = operator?
        {
            callees.push(function_index);
        }
    }
    Ok(callees)
}
