package hume.analysis.types;

/** What a message calls the place where a value is wanted. Each phrase can go on with "should be". */
final class Roles {
    static final String ELEMENT = "An element of this list";

    private Roles() {}

    static String ofField(Constructor constructor, int index) {
        return switch (constructor.owner().kind()) {
            case LIST -> index == 0 ? "The element before `:`" : "The list after `:`";
            case TUPLE -> "Component " + (index + 1) + " of this tuple";
            case VECTOR -> "An element of this vector";
            case BOOL, CLOSURE, DECLARED ->
                numbered("field", index, constructor.fields().size(), constructor.name());
        };
    }

    static String ofArgument(String function, int index, int count) {
        boolean isOperator = "+-*/%=!<>&|^~@".indexOf(function.charAt(0)) >= 0;
        if (isOperator) {
            return "The " + (count == 1 ? "" : index == 0 ? "left " : "right ") + "operand of `" + function + "`";
        }
        return numbered("argument", index, count, function);
    }

    private static String numbered(String noun, int index, int count, String owner) {
        String phrase = count == 1
                ? "The " + noun
                : Character.toUpperCase(noun.charAt(0)) + noun.substring(1) + " " + (index + 1);
        return phrase + " of `" + owner + "`";
    }
}
