//! Where the parts of a WebAssembly file lie.

use crate::Fallible;
use std::{collections::HashMap, ops::Range};
use wasmparser::{
    ConstExpr, Data, DataKind, Element, ElementItems, ElementKind, ExternalKind, Operator, Parser, Payload, TypeRef,
};

/// Bytes that are copied into memory at the start.
pub struct Segment {
    pub address: usize,
    pub in_file: Range<usize>,
}

#[derive(Default)]
pub struct Module {
    /// By the function's number. An imported function has none.
    pub bodies: HashMap<u32, Range<usize>>,
    /// The functions that are called from outside.
    pub entries: Vec<u32>,
    /// The function in each slot. A pointer to a function is the number of its slot.
    pub table: HashMap<usize, u32>,
    pub segments: Vec<Segment>,
    /// In their order in the file.
    pub sections: Vec<Range<usize>>,
    /// The contents of each custom section, by its name.
    pub notes: HashMap<String, Range<usize>>,
}

impl Module {
    pub fn read(file: &[u8]) -> Fallible<Self> {
        let mut module = Self::default();
        let mut next_function = 0;
        for payload in Parser::new(0).parse_all(file) {
            let payload = payload?;
            module.sections.extend(payload.as_section().map(|(_, range)| in_file(range)));
            match payload {
                Payload::ImportSection(imports) => {
                    for import in imports.into_imports() {
                        next_function += u32::from(matches!(import?.ty, TypeRef::Func(_)));
                    }
                }
                Payload::ExportSection(exports) => {
                    for export in exports {
                        let export = export?;
                        module.entries.extend((export.kind == ExternalKind::Func).then_some(export.index));
                    }
                }
                Payload::StartSection { func, .. } => module.entries.push(func),
                Payload::ElementSection(elements) => {
                    for element in elements {
                        module.fill_table(element?)?;
                    }
                }
                Payload::CodeSectionEntry(body) => {
                    module.bodies.insert(next_function, in_file(body.range()));
                    next_function += 1;
                }
                Payload::DataSection(segments) => {
                    for data in segments {
                        module.segments.push(segment_of(data?)?);
                    }
                }
                Payload::CustomSection(section) => {
                    let end = in_file(section.range()).end;
                    module.notes.insert(section.name().into(), end - section.data().len()..end);
                }
                _ => (),
            }
        }
        Ok(module)
    }

    fn fill_table(&mut self, element: Element) -> Fallible<()> {
        let (ElementKind::Active { offset_expr, .. }, ElementItems::Functions(functions)) =
            (element.kind, element.items)
        else {
            return Err("the table is filled in an unknown way".into());
        };
        for (slot, function) in (value_of(&offset_expr)?..).zip(functions) {
            self.table.insert(slot, function?);
        }
        Ok(())
    }
}

fn in_file(range: Range<u64>) -> Range<usize> {
    range.start as usize..range.end as usize
}

fn segment_of(data: Data) -> Fallible<Segment> {
    let DataKind::Active { offset_expr, .. } = data.kind else { return Err("a segment has no address".into()) };
    let end = in_file(data.range).end;
    Ok(Segment { address: value_of(&offset_expr)?, in_file: end - data.data.len()..end })
}

fn value_of(expression: &ConstExpr) -> Fallible<usize> {
    match expression.get_operators_reader().read()? {
        Operator::I32Const { value } => Ok(value.try_into()?),
        _ => Err("an offset is not a plain number".into()),
    }
}
