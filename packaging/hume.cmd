@echo off
rem Runs an installed hume on Windows. HUME_JAVA_OPTS goes to the JVM.
setlocal
set "advice=Hume needs Java 17 or newer: install it, and put it on the PATH or point JAVA_HOME at it."

rem Only the PATH is searched: by itself, cmd would try the working folder first.
set "java="
for %%j in (java.exe) do set "java=%%~$PATH:j"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java.exe"
if not defined java goto missing
set "java=%java:"=%"
if not exist "%java%" goto missing

rem Up to Java 8 the version starts with "1.", which is less than 17 too.
set "release=%java:\bin\java.exe=%\release"
set "major=17"
if exist "%release%" for /f "usebackq tokens=1,2 delims==.-" %%a in ("%release%") do if "%%a"=="JAVA_VERSION" set "major=%%b"
set "major=%major:"=%"
if %major% lss 17 goto old

"%java%" "@%~dp0lib\jvm.options" "-Dhume.docs=%~dp0docs" %HUME_JAVA_OPTS% -jar "%~dp0lib\hume.jar" %*
exit /b %errorlevel%

:missing
>&2 echo hume: cannot find Java. %advice%
exit /b 2

:old
>&2 echo hume: "%java%" is too old. %advice%
exit /b 2
