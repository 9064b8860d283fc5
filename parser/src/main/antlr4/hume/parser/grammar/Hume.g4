/*
 * One top-level declaration of Hume.
 *
 * Tokens come from hume.parser.Scanner, which takes its keywords and symbols from the end of this file. Almost every
 * choice is settled by one token, which keeps a cold start short. Chains are loops, not recursion, so their length
 * costs no stack; ExpressionBuilder applies precedence.
 */
grammar Hume;

tokens { NAME, INT, FLOAT, STRING, ANNOTATION, OPEN_COMMENT, OPEN_STRING, STRAY }

declaration    : (typeSynonym | data | box | wire | initial | pragma | definition) ';'? EOF ;
loneExpression : expr ';'? EOF ;

// Declarations

typeSynonym : 'type' declared=name parameters+=name* '=' type ;
data        : 'data' declared=name ('^' sizeVariable=name)? parameters+=name* '=' constructor ('|' constructor)* ;
constructor : name atomType* measure? ;
definition  : name ('::' type | atomPattern* '=' expr) ;
pragma      : 'pragma' STRING ;

box       : 'box' name 'in'? inputs=ports 'out'? outputs=ports order=('match' | 'fair' | 'unfair') rules ;
ports     : '(' (portGroup (',' portGroup)*)? ')' ;
portGroup : name (',' name)* '::' type ;
wire      : 'wire' link 'to'? link ('initially' expr)? ;
initial   : 'initial' link expr ;
link      : boxName=name '.' portName=name ;

// Types and sizes

type        : ('{' (parameters+=type (',' parameters+=type)*)? '}' '->')? appliedType ('->' appliedType)* ;
appliedType : name ('^' sizeAtom)? (INT | atomType*) | bracketType ;
atomType    : name (INT | '^' sizeAtom)? | bracketType ;
bracketType : ('[' type ']' | '(' (type (',' type)*)? ')') ('^' sizeAtom)? ;

measure   : '{' facts ('||' facts)* '}' ;
facts     : fact (',' fact)* ;
fact      : size (comparisons+=('=' | '==' | '<' | '<=' | '>' | '>=') size)+ ;
size      : negated='-'? sizeTerm (signs+=('+' | '-') sizeTerm)* ;
sizeTerm  : sizePower (('*' | '/')? sizePower)* ;
sizePower : sizeAtom ('^' INT)? ;
sizeAtom  : name | INT | '(' size ')' ;

// Expressions. 'if' and 'let' reach as far right as they can, and a 'case' takes every '|' after it.

expr        : operand (operator operand)* ;
operand     : prefix* (application | caseOf | noValue='*') ;
prefix      : minus=('-' | '-.') | ifThenElse | letIn ;
ifThenElse  : keyword=('if' | 'if!') expr 'then' expr 'else' ;
letIn       : 'let' binding (';' binding?)* 'in' ;
binding     : name '=' expr ;
caseOf      : keyword=('case' | 'case!') expr 'of' rules ;
rules       : matchRule ('|' matchRule)* ;
matchRule   : pattern '->' expr ;
application : atom ('^' INT)? atom* ;
atom        : name | literal | '(' (expr (',' expr)*)? ')' | '[' (expr (',' expr)*)? ']' ;
operator    : '==' | '!=' | '<' | '<=' | '>' | '>=' | '==.' | '!=.' | '<.' | '<=.' | '>.' | '>=.'
            | ':' | '+' | '-' | '+.' | '-.' | '*' | '/' | '%' | '*.' | '/.' | '%.' ;

// Patterns

pattern        : patternOperand (':' patternOperand)* ;
patternOperand : name atomPattern* | '-' number=(INT | FLOAT) | '*' | '_*' | closedPattern ;
atomPattern    : name | closedPattern ;
closedPattern  : '_' | literal | '(' (pattern (',' pattern)*)? ')' | '[' (pattern (',' pattern)*)? ']' ;

literal : INT | FLOAT | STRING ;

// The words listed here are keywords only where the grammar expects them.
name : NAME | 'out' | 'match' | 'fair' | 'unfair' | 'to' | 'initially' ;

BOX : 'box' ;          DATA : 'data' ;        INITIAL : 'initial' ;  PRAGMA : 'pragma' ;
TYPE : 'type' ;        WIRE : 'wire' ;        CASE : 'case' ;        FREEING_CASE : 'case!' ;
OF : 'of' ;            IF : 'if' ;            FREEING_IF : 'if!' ;   THEN : 'then' ;
ELSE : 'else' ;        LET : 'let' ;          IN : 'in' ;            OUT : 'out' ;
MATCH : 'match' ;      FAIR : 'fair' ;        UNFAIR : 'unfair' ;    TO : 'to' ;
INITIALLY : 'initially' ;

OPEN_PAREN : '(' ;     CLOSE_PAREN : ')' ;    OPEN_BRACKET : '[' ;   CLOSE_BRACKET : ']' ;
OPEN_BRACE : '{' ;     CLOSE_BRACE : '}' ;    COMMA : ',' ;          SEMICOLON : ';' ;
DOT : '.' ;            HAS_TYPE : '::' ;      DEFINES : '=' ;        ARROW : '->' ;
BAR : '|' ;            OR : '||' ;            CARET : '^' ;          HASH : '#' ;
WILDCARD : '_' ;       DISCARD : '_*' ;       COLON : ':' ;

EQUAL : '==' ;         NOT_EQUAL : '!=' ;     LESS : '<' ;           AT_MOST : '<=' ;
GREATER : '>' ;        AT_LEAST : '>=' ;      PLUS : '+' ;           MINUS : '-' ;
STAR : '*' ;           SLASH : '/' ;          PERCENT : '%' ;

FLOAT_EQUAL : '==.' ;  FLOAT_NOT_EQUAL : '!=.' ;  FLOAT_LESS : '<.' ;  FLOAT_AT_MOST : '<=.' ;
FLOAT_GREATER : '>.' ; FLOAT_AT_LEAST : '>=.' ;   FLOAT_PLUS : '+.' ;  FLOAT_MINUS : '-.' ;
FLOAT_STAR : '*.' ;    FLOAT_SLASH : '/.' ;       FLOAT_PERCENT : '%.' ;
