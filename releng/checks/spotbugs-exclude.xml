<?xml version="1.0" encoding="UTF-8"?>
<FindBugsFilter>
  <!-- Internal code hands arrays and collaborators on without copying. So do figures, which say so, because a log
       has millions of samples. The API of the core is not exempt. -->
  <Match>
    <Package name="~org\.phlegra\.(.*internal|figure).*"/>
    <Bug pattern="EI_EXPOSE_REP,EI_EXPOSE_REP2"/>
  </Match>
</FindBugsFilter>
