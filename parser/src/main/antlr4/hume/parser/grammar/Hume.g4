/*
 * One top-level declaration of Hume.
 *
 * Tokens come from hume.parser.Scanner, which takes its keywords and symbols from the end of this file, by way of
 * hume.parser.Keywords. Almost every choice is settled by one token, which keeps a cold start short. Chains are loops,
 * not recursion, so their length costs no stack; ExpressionBuilder applies precedence.
 */
grammar Hume;

tokens {
    NAME, INT, FLOAT, STRING, CHARACTER, ANNOTATION, OPEN_COMMENT, OPEN_STRING, OPEN_CHARACTER, STRAY,
    // A long dash and the rest of its line: a comment between declarations, and ambiguous inside one.
    DASHED_LINE,
    // Made by hume.parser.Keywords: `5ms`, a `^` between operands, and what continues a name such as `Cell{i}b`.
    AMOUNT, XOR, JOINED_BRACE, JOINED_NAME
}

declaration    : ( typeSynonym | data | definition | constant | macro | shown | exception | pragma
                 | box | device | foreign | operation | wiring | header | imports | exports ) ';'? EOF ;
loneExpression : expr ';'? EOF ;

// Declarations

typeSynonym : 'type' declared=name parameters+=name* '=' type ;
data        : ('data' | 'union') declared=name ('^' sizeVariable=name)? parameters+=name*
              '=' constructor ('|' constructor)* ;
constructor : name atomType* measure? ;
definition  : name ('::' type | atomPattern* '=' expr) ;
constant    : 'constant' name '=' expr ;
macro       : 'macro' declared=name parameters+=name* '=' expr ;
shown       : 'expression' expr ;
exception   : 'exception' name ('::' type | type)? ;
pragma      : 'pragma' STRING ;
foreign     : 'foreign' 'import' (name+ (STRING name)? | STRING name) '::' type ;
operation   : 'operation' name 'as' STRING '::' type ;
header      : 'program' name? | 'module' name 'where' ;
imports     : 'import' name importList? ;
importList  : '(' (name (',' name)*)? ')' ;
exports     : 'export' (name (',' name)*)? ;

// Boxes and devices

box       : ('box' | 'template') declared=name 'in'? inputs=ports 'out'? outputs=ports
            ('within' limit (',' limit)?)? handled?
            order=('match' | 'fair' | 'unfair') matching=rules deadline? ('handle' handlers=rules)? ;
ports     : '(' (portGroup (',' portGroup)*)? ')' ;
portGroup : name (',' name)* '::' type deadline? ;
handled   : 'handles' name (',' name)* ;
deadline  : 'timeout' amount ;
limit     : amount stackLimit? ;
stackLimit : '(' amount ')' ;
amount    : AMOUNT | name ;
device    : ('stream' | 'port' | 'fifo' | 'memory' | 'interrupt') declared=name ('from' | 'to') STRING
            ('within' amount ('raising' raised=name)? | 'timeout' amount)? ;

// Wiring. One list after a name uses or defines a macro; two wire a box.

wiring       : wire | initial | instance | loop ;
wire         : 'wire' reference (sources=links (destinations=links | macroBody)? | portOf? (attribute* 'to')? link) ;
macroBody    : '=' 'wire'? reference links links ;
initial      : 'initial' owner=reference ('.' port=reference expr | initialValues) ;
initialValues : '(' (initialValue (',' initialValue)*)? ')' ;
initialValue : reference '=' expr ;
instance     : ('instantiate' | 'replicate') reference 'as' reference ('*' atom)? ;
loop         : 'for' name '=' first=expr 'to' last=expr ('except' skipped)? wiring ;
skipped      : '(' (expr (',' expr)*)? ')' ;
links        : '(' (listed (',' listed)*)? ')' ;
listed       : reference (reference+ | portOf? attribute*) ;
link         : reference portOf? attribute* ;
portOf       : '.' reference ;
attribute    : 'initially' expr | 'trace' ;
reference    : (name | '{' expr '}') joinedPart* ;
joinedPart   : JOINED_NAME | JOINED_BRACE expr '}' ;

// Types and sizes

type        : ('{' (parameters+=type (',' parameters+=type)*)? '}' '->')? appliedType ('->' appliedType)* ;
appliedType : name ('^' sizeAtom)? (INT | atomType*) | bracketType | vectorType ;
vectorType  : 'vector' (first=INT '..')? (last=INT | name) 'of' appliedType ;
atomType    : name (INT | '^' sizeAtom)? | bracketType ;
bracketType : ('[' type ']' | '(' (type (',' type)*)? ')') ('^' sizeAtom)? ;

measure   : '{' facts ('||' facts)* '}' ;
facts     : fact (',' fact)* ;
fact      : size (comparisons+=('=' | '==' | '<' | '<=' | '>' | '>=') size)+ ;
size      : negated='-'? sizeTerm (signs+=('+' | '-') sizeTerm)* ;
sizeTerm  : sizePower (('*' | '/')? sizePower)* ;
sizePower : sizeAtom ('^' INT)? ;
sizeAtom  : name | INT | '(' size ')' ;

// Expressions. 'if', 'let' and a lambda reach as far right as they can, and a 'case' takes every '|' after it.

expr        : operand (operator operand | suffix)* ;
suffix      : 'as' appliedType | '::' type | 'within' limit ('raise' name)? ;
operand     : prefix* (application | caseOf | raising | noValue='*') ;
prefix      : minus=('-' | '-.') | '~' | ifThenElse | letIn | lambda ;
lambda      : '\\' atomPattern+ '->' ;
raising     : 'raise' name atom? ;
ifThenElse  : keyword=('if' | 'if!') expr 'then' expr 'else' ;
letIn       : 'let' binding (';' binding?)* 'in' ;
binding     : name ('::' type | atomPattern* '=' expr) ;
caseOf      : keyword=('case' | 'case!') expr 'of' rules ;
rules       : matchRule ('|' matchRule)* ;
matchRule   : pattern '->' expr ;
application : atom ('^' INT)? atom* ;
atom        : name | literal | '(' (expr (',' expr)*)? ')' | '[' (expr (',' expr)*)? ']'
            | '<<' (expr (',' expr)*)? '>>' ;
operator    : '==' | '!=' | '<' | '<=' | '>' | '>=' | '==.' | '!=.' | '<.' | '<=.' | '>.' | '>=.'
            | ':' | '+' | '-' | '+.' | '-.' | '*' | '/' | '%' | '*.' | '/.' | '%.'
            | '||' | '&&' | '++' | '^|' | XOR | '^&' | 'div' | 'mod' | '**' | '@' ;

// Patterns

pattern        : patternOperand (':' patternOperand)* ;
patternOperand : name (alias | atomPattern*) | '-' number=(INT | FLOAT) | '*' | '_*' | closedPattern ;
atomPattern    : name alias? | closedPattern ;
alias          : '@' atomPattern ;
closedPattern  : '_' | literal | '(' (pattern (',' pattern)*)? ')' | '[' (pattern (',' pattern)*)? ']'
               | '<<' (pattern (',' pattern)*)? '>>' ;

literal : INT | FLOAT | STRING | CHARACTER | AMOUNT ;

// The words listed here are keywords only where the grammar expects them.
name : NAME | 'out' | 'match' | 'fair' | 'unfair' ;

// The scanner gives these as names; hume.parser.Keywords makes keywords of those that stand where one is expected.
contextualWord : 'as' | 'constant' | 'div' | 'except' | 'exception' | 'export' | 'expression' | 'fifo' | 'for'
               | 'foreign' | 'from' | 'handle' | 'handles' | 'import' | 'initially' | 'instantiate' | 'interrupt'
               | 'macro' | 'memory' | 'mod' | 'module' | 'operation' | 'port' | 'program' | 'raise' | 'raising'
               | 'replicate' | 'stream' | 'template' | 'timeout' | 'to' | 'trace' | 'union' | 'vector' | 'where'
               | 'within' ;

BOX : 'box' ;          DATA : 'data' ;        INITIAL : 'initial' ;  PRAGMA : 'pragma' ;
TYPE : 'type' ;        WIRE : 'wire' ;        CASE : 'case' ;        FREEING_CASE : 'case!' ;
OF : 'of' ;            IF : 'if' ;            FREEING_IF : 'if!' ;   THEN : 'then' ;
ELSE : 'else' ;        LET : 'let' ;          IN : 'in' ;            OUT : 'out' ;
MATCH : 'match' ;      FAIR : 'fair' ;        UNFAIR : 'unfair' ;

AS : 'as' ;                     CONSTANT : 'constant' ;         DIV : 'div' ;
EXCEPT : 'except' ;             EXCEPTION : 'exception' ;       EXPORT : 'export' ;
EXPRESSION : 'expression' ;     FIFO : 'fifo' ;                 FOR : 'for' ;
FOREIGN : 'foreign' ;           FROM : 'from' ;                 HANDLE : 'handle' ;
HANDLES : 'handles' ;           IMPORT : 'import' ;             INITIALLY : 'initially' ;
INSTANTIATE : 'instantiate' ;   INTERRUPT : 'interrupt' ;       MACRO : 'macro' ;
MEMORY : 'memory' ;             MOD : 'mod' ;                   MODULE : 'module' ;
OPERATION : 'operation' ;       PORT : 'port' ;                 PROGRAM : 'program' ;
RAISE : 'raise' ;               RAISING : 'raising' ;           REPLICATE : 'replicate' ;
STREAM : 'stream' ;             TEMPLATE : 'template' ;         TIMEOUT : 'timeout' ;
TO : 'to' ;                     TRACE : 'trace' ;               UNION : 'union' ;
VECTOR : 'vector' ;             WHERE : 'where' ;               WITHIN : 'within' ;

OPEN_PAREN : '(' ;     CLOSE_PAREN : ')' ;    OPEN_BRACKET : '[' ;   CLOSE_BRACKET : ']' ;
OPEN_BRACE : '{' ;     CLOSE_BRACE : '}' ;    COMMA : ',' ;          SEMICOLON : ';' ;
DOT : '.' ;            HAS_TYPE : '::' ;      DEFINES : '=' ;        ARROW : '->' ;
BAR : '|' ;            OR : '||' ;            CARET : '^' ;          HASH : '#' ;
WILDCARD : '_' ;       DISCARD : '_*' ;       COLON : ':' ;         RANGE : '..' ;
OPEN_VECTOR : '<<' ;   CLOSE_VECTOR : '>>' ;  LAMBDA : '\\' ;       AT : '@' ;
AND : '&&' ;           APPEND : '++' ;        POWER : '**' ;        TILDE : '~' ;
BIT_AND : '^&' ;       BIT_OR : '^|' ;

EQUAL : '==' ;         NOT_EQUAL : '!=' ;     LESS : '<' ;           AT_MOST : '<=' ;
GREATER : '>' ;        AT_LEAST : '>=' ;      PLUS : '+' ;           MINUS : '-' ;
STAR : '*' ;           SLASH : '/' ;          PERCENT : '%' ;

FLOAT_EQUAL : '==.' ;  FLOAT_NOT_EQUAL : '!=.' ;  FLOAT_LESS : '<.' ;  FLOAT_AT_MOST : '<=.' ;
FLOAT_GREATER : '>.' ; FLOAT_AT_LEAST : '>=.' ;   FLOAT_PLUS : '+.' ;  FLOAT_MINUS : '-.' ;
FLOAT_STAR : '*.' ;    FLOAT_SLASH : '/.' ;       FLOAT_PERCENT : '%.' ;
