fn main() {
    distinct_parts::serve();
}
