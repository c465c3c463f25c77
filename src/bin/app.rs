fn main() {
    distinct_parts::start();
}
