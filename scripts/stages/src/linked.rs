//! The module as the linker wrote it, which says what each function and each static refers to.

use crate::{
    Fallible,
    module::{Module, Segment},
    reached,
};
use std::{
    collections::{BTreeMap, HashSet},
    ops::Range,
};
use wasmparser::{BinaryReader, Linking, LinkingSectionReader, RelocSectionReader, RelocationType, SymbolInfo};

/// A function or a static, by where it starts and ends in the file.
type Item = (usize, usize);

/// What the program can do without.
pub struct Unneeded {
    pub slots: HashSet<usize>,
    /// Of single bytes. They are all among the constants.
    pub addresses: HashSet<usize>,
}

pub struct Linked {
    module: Module,
    /// By the place in the file at which each is made.
    references: BTreeMap<usize, Item>,
    /// All that the whole program can reach.
    in_use: HashSet<Item>,
}

impl Linked {
    pub fn read(file: &[u8]) -> Fallible<Self> {
        let module = Module::read(file)?;
        let note = |name: &str| -> Fallible<BinaryReader> {
            let range = module.notes.get(name).ok_or("the module was not linked with --emit-relocs")?;
            Ok(BinaryReader::new(&file[range.clone()], 0))
        };
        let symbols = symbols_in(note("linking")?, &module)?;
        let mut references = BTreeMap::new();
        for name in ["reloc.CODE", "reloc.DATA"] {
            let relocations = RelocSectionReader::new(note(name)?)?;
            let section = &module.sections[relocations.section_index() as usize];
            for entry in relocations.entries() {
                let entry = entry?;
                // That kind has the number of a type, and not of a symbol.
                if entry.ty != RelocationType::TypeIndexLeb
                    && let Some(item) = symbols[entry.index as usize]
                {
                    references.insert(section.start + entry.offset as usize, item);
                }
            }
        }
        let mut linked = Self { module, references, in_use: HashSet::new() };
        linked.in_use = linked.reached_without(&HashSet::new());
        Ok(linked)
    }

    /// The addresses of the data that never changes. The linker puts it first.
    pub fn constants(&self) -> Range<usize> {
        let Segment { address, in_file } = &self.module.segments[0];
        *address..address + in_file.len()
    }

    pub fn only_through(&self, fields: &[usize]) -> Fallible<Unneeded> {
        let cut = fields.iter().map(|&field| self.place_of_field(field)).collect::<Fallible<_>>()?;
        let needed = self.reached_without(&cut);
        let unneeded: HashSet<Item> = self.in_use.difference(&needed).copied().collect();

        let is_unneeded = |function| body_of(function, &self.module).is_some_and(|body| unneeded.contains(&body));
        let slots = self.module.table.iter().filter(|&(_, &function)| is_unneeded(function)).map(|(&slot, _)| slot);
        // One text may be the end of another.
        let addresses = &self.addresses_of(&unneeded) - &self.addresses_of(&needed);
        Ok(Unneeded { slots: slots.collect(), addresses })
    }

    fn place_of_field(&self, address: usize) -> Fallible<usize> {
        let constants = self.constants();
        let start = self.module.segments[0].in_file.start;
        let place = constants.contains(&address).then(|| start + address - constants.start);
        let holds_pointer = |place: &usize| self.references.contains_key(place);
        Ok(place.filter(holds_pointer).ok_or(format!("there is no constant pointer at address {address}"))?)
    }

    /// All that the entries lead to, if the references at the places `cut` are not followed.
    fn reached_without(&self, cut: &HashSet<usize>) -> HashSet<Item> {
        let entries = self.module.entries.iter().filter_map(|&function| body_of(function, &self.module));
        reached(entries.collect(), |(start, end)| {
            let followed = self.references.range(start..end).filter(|(place, _)| !cut.contains(place));
            followed.map(|(_, &item)| item).collect()
        })
    }

    fn addresses_of(&self, items: &HashSet<Item>) -> HashSet<usize> {
        let Segment { address, in_file } = &self.module.segments[0];
        let constants = items.iter().filter(|(start, _)| in_file.contains(start));
        constants.flat_map(|&(start, end)| start..end).map(|place| address + place - in_file.start).collect()
    }
}

fn body_of(function: u32, module: &Module) -> Option<Item> {
    module.bodies.get(&function).map(|body| (body.start, body.end))
}

/// By their numbers. One that has no bytes in the file is `None`.
fn symbols_in(linking: BinaryReader, module: &Module) -> Fallible<Vec<Option<Item>>> {
    let item_of = |symbol| match symbol {
        SymbolInfo::Func { index, .. } => body_of(index, module),
        SymbolInfo::Data { symbol: Some(data), .. } => {
            let start = module.segments.get(data.index as usize)?.in_file.start + data.offset as usize;
            Some((start, start + data.size as usize))
        }
        _ => None,
    };
    for part in LinkingSectionReader::new(linking)? {
        if let Linking::SymbolTable(symbols) = part? {
            return symbols.into_iter().map(|symbol| Ok(item_of(symbol?))).collect();
        }
    }
    Err("the module has no table of symbols".into())
}
